// What `ps f` writes when the command is its first column:
//
//     COMMAND              the header
//     sshd                 a root
//      \_ bash
//      |   \_ vim
//      \_ bash
//
// Markdown writes "\_" for an underscore, so it is a branch only where it stands just so.
import type { Line } from "../lines.js";
import type { Evidence } from "./evidence.js";
import { pattern, PS_BRANCH } from "./glyphs.js";
import { isUsualMargin } from "./margin.js";

const TOP_BRANCH = pattern`^[ \u00a0]${PS_BRANCH}\s`;
const BRANCH_BESIDE_TRUNK = pattern`^\s\|\s{3}[\s|]*${PS_BRANCH}\s`;
const OTHER_INDENTED_TEXT = pattern`^\s+(?![\s|]|${PS_BRANCH})`;
const HEADER = /^(?:COMMAND|CMD)(?:\s[\sA-Z%]*)?$/;

/** Whether `ps` drew the text. */
export function hasPsBranches(evidence: Evidence): boolean {
  if (!evidence.mayContain("\\_") || evidence.branches.length > 0) return false;
  if (!isUsualMargin(evidence.margin)) return false;
  // With no root, the space before the top branches has gone into the margin.
  const hasLostSpace = evidence.margin !== "" && evidence.opening[0].startsWith("\\_");
  let hasTopBranch = false;
  let hasOtherText = false;
  for (const line of evidence.lines()) {
    const text = hasLostSpace ? ` ${line.text}` : line.text;
    if (BRANCH_BESIDE_TRUNK.test(text)) return true;
    if (TOP_BRANCH.test(text)) hasTopBranch = true;
    if (OTHER_INDENTED_TEXT.test(text)) hasOtherText = true;
  }
  return hasTopBranch && !hasOtherText;
}

/** Yields the lines without the header. A first line that a branch hangs from is a root. */
export function* withoutHeader(lines: Iterable<Line>): Generator<Line> {
  let header: Line | undefined;
  let isFirst = true;
  for (const line of lines) {
    if (header && TOP_BRANCH.test(line.text)) yield header;
    header = isFirst && HEADER.test(line.text) ? line : undefined;
    if (!header) yield line;
    isFirst = false;
  }
}
