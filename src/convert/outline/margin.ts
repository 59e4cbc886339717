// The margin is what all the lines of a drawing start with, such as "# " or "[INFO] ".
import type { Line } from "../lines.js";
import { ANY_BRANCH } from "./branches.js";
import { MARKDOWN_BULLETS, pattern } from "./glyphs.js";

const BULLET = pattern`^[${MARKDOWN_BULLETS}] $`;
const COMMENT_MARK = /^[^\p{L}\d]*\s$/u;
const LOG_LEVEL = /^\[\w+\]\s+$/;
const LETTER_OR_DIGIT = /[\p{L}\d]/u;

/** The text that all the lines start with, short of any branch. */
export function marginOf(lines: Iterable<Line>, countNode: () => void): string {
  let first = "";
  let count = 0;
  let width = Infinity;
  for (const { text } of lines) {
    if (count++ === 0) first = text;
    const branchAt = text.search(ANY_BRANCH);
    if (branchAt >= 0) {
      countNode();
      width = Math.min(width, branchAt);
    }
    width = sharedWidth(first, text, width);
    if (width === 0) break;
  }
  if (count < 2 || width === Infinity) return "";
  // A margin does not end inside a word or a number, as it would in 10°-20°.
  if (LETTER_OR_DIGIT.test(first[width - 1] ?? "")) return "";
  return first.padEnd(width).slice(0, width);
}

/** Whether a drawing is often found behind this margin: none, a comment mark or a log's level. */
export function isUsualMargin(margin: string): boolean {
  if (BULLET.test(margin)) return false;
  return margin === "" || COMMENT_MARK.test(margin) || LOG_LEVEL.test(margin);
}

/** The first column before `limit` in which two lines differ, or else `limit`. */
function sharedWidth(a: string, b: string, limit: number): number {
  const end = Math.min(limit, Math.max(a.length, b.length));
  for (let at = 0; at < end; at++) {
    // A line that is only the margin has lost its trailing space.
    if ((a[at] ?? " ") !== (b[at] ?? " ")) return at;
  }
  return limit;
}
