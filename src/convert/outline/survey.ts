// A first look at the text: is it a drawing, and if so, of what kind? It keeps no line in memory.
import { type LimitOptions, nodeCounter } from "../../limits.js";
import type { Line } from "../lines.js";
import { ANY_BRANCH, FIRM_BRANCH, RENDERED_BRANCH, splitAtBranch, type Style } from "./branches.js";
import { cleanLines } from "./cleanLines.js";

/** What must be known of a drawing before its first line is read. */
export interface Drawing extends Style {
  /** How many characters all the lines share, such as a comment mark. */
  readonly margin: number;
  /** Whether it starts with the two lines about the volume that Windows' `tree` writes. */
  readonly hasBanner: boolean;
  /** Whether every firm branch is as `render` draws it. */
  readonly isRendered: boolean;
}

// A comment mark or a log's level, but no bullet.
const USUAL_MARGIN = /^(?![-*+] $)(?:[^\p{L}\d]*\s|\[\w+\]\s+)?$/u;
const WINDOWS_BRANCH = /^(?:[├└]───|[+\\]---)[^\s─-]/;
const DRIVE = /^[A-Z]:[.\\]/;

/** The drawing that `whole` holds, or null if it is an outline by indentation. */
export function survey(whole: string, options: LimitOptions | undefined): Drawing | null {
  // Colours may split a branch.
  const mayBranch = ANY_BRANCH.test(whole) || whole.includes("\x1b");
  const margin = mayBranch ? marginOf(cleanLines(whole), nodeCounter(options)) : 0;
  const [first = "", second = "", third = ""] = textsOf(cleanLines(whole, margin));
  const countNode = nodeCounter(options);
  // The different ways in which lines lead up to their label. Two are enough to know.
  const leads = new Set<string>();
  let [firm, rendered, loose, above, labelStart] = [0, 0, 0, "", Infinity];
  let [isFlush, isIndented, isTight, isWindows] = [false, false, false, false];
  for (const text of mayBranch ? textsOf(cleanLines(whole, margin)) : []) {
    const parts = splitAtBranch(text);
    if (parts && (parts.labelStart < text.length || FIRM_BRANCH.test(text))) {
      countNode();
      const { trunks, branch } = parts;
      const rest = text.slice(trunks.length);
      if (FIRM_BRANCH.test(text) || above.startsWith("-+", trunks.length - 1)) firm++;
      else loose++;
      if (RENDERED_BRANCH.test(text)) rendered++;
      if (leads.size < 2) leads.add(trunks + branch);
      isFlush ||= /^ ?$/.test(trunks);
      isTight ||= /^\S/.test(rest.slice(branch.length));
      isWindows ||= WINDOWS_BRANCH.test(rest) || (DRIVE.test(first) && /^[├└]─[^\s─]/.test(rest));
      labelStart = parts.labelStart;
    } else if (/^\s+[^\s|│┃║]/.test(text)) {
      // Only in a drawing at the left edge is such a line taken for more of the label above.
      isIndented ||= !isFlush || loose < 2 || text.search(/\S/) < labelStart;
    }
    above = text;
  }
  // The banner is translated, but its second line always has the volume's serial number.
  const isLikeBanner = /PATH|[Vv]olume/.test(first + second) || isWindows;
  const hasBanner =
    /^\S.*[\dA-F]{4}[-:][\dA-F]{4}$/.test(second) &&
    (first.includes("PATH listing") || (DRIVE.test(third) && isLikeBanner));
  if (hasBanner) return { margin, isTight: true, isWindows: true, hasBanner, isRendered: false };
  // Loose branches may be odd labels, so nothing else in the text may speak against them.
  const [firstWithMargin = ""] = textsOf(cleanLines(whole));
  const isUsualMargin = USUAL_MARGIN.test(firstWithMargin.padEnd(margin).slice(0, margin));
  const hasTop = !splitAtBranch(first) || (!isTight && loose > 1);
  const isLoose =
    !isIndented && (leads.size > 1 || (isUsualMargin && hasTop && (isFlush || loose > 1)));
  const isRendered = rendered > 0 && rendered === firm;
  return firm > 0 || isLoose ? { margin, isTight, isWindows, hasBanner, isRendered } : null;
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
  // A margin does not end inside a word or a number, as it would in 10°-20°.
  const endsInWord = /[\p{L}\d]/u.test(first?.[margin - 1] ?? "");
  return isAlone || margin === Infinity || endsInWord ? 0 : margin;
}
