// A first look at the text: is it a drawing, and if so, of what kind? It keeps no line in memory.
import { type LimitOptions, nodeCounter } from "../../limits.js";
import type { Line } from "../lines.js";
import { ANY_BRANCH, splitAtBranch, type Style } from "./branches.js";
import { cleanLines } from "./cleanLines.js";

/** What must be known of a drawing before its first line is read. */
export interface Drawing extends Style {
  /** How many characters all the lines share, such as a comment mark. */
  readonly margin: number;
  /** Whether it starts with the two lines about the volume that Windows' `tree` writes. */
  readonly hasBanner: boolean;
}

// "Plus or minus" and an escaped dash. These count as branches unless other lines are indented
// without one, or the margin is more than a comment mark.
const DOUBTFUL = /^(?:\+-(?!-)|\\-[^\s-])/;
const COMMENT_MARK = /^(?:[^\p{L}\d]*\s)?$/u;
const WINDOWS_BRANCH = /^(?:[├└]───|[+\\]---)[^\s─-]/;
const DRIVE = /^[A-Z]:[.\\]/;

/** The drawing that `whole` holds, or null if it is an outline by indentation. */
export function survey(whole: string, options: LimitOptions | undefined): Drawing | null {
  // Colours may split a branch.
  const mayBranch = ANY_BRANCH.test(whole) || whole.includes("\x1b");
  const margin = mayBranch ? marginOf(cleanLines(whole), nodeCounter(options)) : 0;
  const [first = "", second = "", third = ""] = textsOf(cleanLines(whole, margin));
  // The banner is translated, but its second line always has the volume's serial number.
  const hasBanner =
    /[\dA-F]{4}[-:][\dA-F]{4}/.test(second) &&
    (first.includes("PATH listing") || DRIVE.test(third));
  if (hasBanner) return { margin, isTight: true, isWindows: true, hasBanner };
  if (!mayBranch) return null;

  const countNode = nodeCounter(options);
  let [isSure, isLikely, isIndented, isTight, isWindows] = [false, false, false, false, false];
  for (const text of textsOf(cleanLines(whole, margin))) {
    const parts = splitAtBranch(text);
    if (!parts) {
      isIndented ||= /^\s+[^\s|]/.test(text);
      continue;
    }
    countNode();
    const rest = text.slice(parts.trunks.length);
    isLikely = true;
    isSure ||= !DOUBTFUL.test(rest);
    isTight ||= /^\S/.test(rest.slice(parts.branch.length));
    isWindows ||=
      WINDOWS_BRANCH.test(rest) || (isTight && DRIVE.test(first) && /^[├└]─[^─]/.test(rest));
  }
  const [firstWithMargin = ""] = textsOf(cleanLines(whole));
  const isDrawing =
    isSure ||
    (isLikely && !isIndented && COMMENT_MARK.test(firstWithMargin.padEnd(margin).slice(0, margin)));
  return isDrawing ? { margin, isTight, isWindows, hasBanner } : null;
}

function* textsOf(lines: Iterable<Line>): Generator<string> {
  for (const { text } of lines) yield text;
}

/** The length of the prefix that all the lines share, short of any branch. */
function marginOf(lines: Iterable<Line>, countNode: () => void): number {
  let first: string | undefined;
  let margin = Infinity;
  let isAlone = true;
  for (const { text } of lines) {
    isAlone = first === undefined;
    first ??= text;
    const branchAt = text.search(ANY_BRANCH);
    if (branchAt >= 0) {
      countNode();
      margin = Math.min(margin, branchAt);
    }
    // A line that is only the margin has lost its trailing space.
    const end = Math.min(margin, Math.max(first.length, text.length));
    for (let at = 0; at < end && at < margin; at++) {
      if ((text[at] ?? " ") !== (first[at] ?? " ")) margin = at;
    }
    if (margin === 0) break;
  }
  return isAlone || margin === Infinity ? 0 : margin;
}
