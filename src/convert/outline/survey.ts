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
  const seen = tally(mayBranch ? cleanLines(whole, margin) : [], first, nodeCounter(options));
  const { firm, loose, isTight, isWindows } = seen;

  // The banner is translated, but its second line always has the volume's serial number.
  const isLikeBanner = /PATH|[Vv]olume/.test(first + second) || isWindows;
  const hasBanner =
    /^\S.*[\dA-F]{4}[-:][\dA-F]{4}$/.test(second) &&
    (first.includes("PATH listing") || (DRIVE.test(third) && isLikeBanner));
  if (hasBanner) return { margin, isTight: true, isWindows: true, hasBanner, isRendered: false };
  const drawing = {
    margin,
    isTight,
    isWindows,
    hasBanner,
    isRendered: firm > 0 && seen.rendered === firm,
  };
  if (firm > 0) return drawing;

  // Loose branches may be odd labels, so nothing else in the text may speak against them.
  if (loose === 0 || seen.isIndented) return null;
  if (seen.leads.size > 1) return drawing;
  const [firstWithMargin = ""] = textsOf(cleanLines(whole));
  if (!USUAL_MARGIN.test(firstWithMargin.padEnd(margin).slice(0, margin))) return null;
  const hasRoot = !splitAtBranch(first);
  const isDrawing = loose === 1 ? hasRoot && seen.isFlush : hasRoot || !isTight;
  return isDrawing ? drawing : null;
}

/** What the lines say for and against a drawing. */
class Tally {
  /** How many branches are firm, how many of those are as `render` draws them, and the rest. */
  firm = 0;
  rendered = 0;
  loose = 0;
  /** The different runs of trunks and a branch. Two are enough to know. */
  readonly leads = new Set<string>();
  /** Whether a branch is at the left edge, and whether a line is indented without one. */
  isFlush = false;
  isIndented = false;
  isTight = false;
  isWindows = false;
}

function tally(lines: Iterable<Line>, first: string, countNode: () => void): Tally {
  const seen = new Tally();
  let [above, labelStart] = ["", Infinity];
  for (const { text } of lines) {
    const parts = splitAtBranch(text);
    if (parts && (parts.labelStart < text.length || FIRM_BRANCH.test(text))) {
      countNode();
      const { trunks, branch } = parts;
      const rest = text.slice(trunks.length);
      // `pstree` hangs its branches from a "-+" in the line above.
      if (FIRM_BRANCH.test(text) || above.slice(trunks.length - 1, trunks.length + 1) === "-+")
        seen.firm++;
      else seen.loose++;
      if (RENDERED_BRANCH.test(text)) seen.rendered++;
      if (seen.leads.size < 2) seen.leads.add(trunks + branch);
      seen.isFlush ||= /^ ?$/.test(trunks);
      seen.isTight ||= /^\S/.test(rest.slice(branch.length));
      seen.isWindows ||=
        WINDOWS_BRANCH.test(rest) || (DRIVE.test(first) && /^[├└]─[^\s─]/.test(rest));
      labelStart = parts.labelStart;
    } else if (/^\s+[^\s|│┃║]/.test(text)) {
      // Only in a drawing at the left edge is such a line taken for more of the label above.
      seen.isIndented ||= !seen.isFlush || seen.loose < 2 || text.search(/\S/) < labelStart;
    }
    above = text;
  }
  return seen;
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
