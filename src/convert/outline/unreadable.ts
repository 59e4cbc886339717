// Drawings that would give a wrong tree if they were read a node a line.
import { badLine, type Line } from "../lines.js";
import { type Branched, splitAtBranch } from "./branches.js";
import type { Entry } from "./entries.js";

const BOX_BRANCH = /[├-┣└-┗╞-╠╘-╚╰][─━═\s-]|^[+-]\s*[│┃║]/;
const DIFF_LINE = /^[+-][\s|]*[|`+\\]--\s/;
// After a space or a diff's sign. Not "plus or minus", and not a `--flag` in backticks.
const LATE_BRANCH = /(?<=\s|^[+-])(?:[├└┣┗╠╚╰]|[|\\`]-+\s|\+--+\s|[|+\\]--+\w)/;
const FORK = /─[┬┼]|[^\s─]───[^\s─]|^[\s│]*[┌┏╔╭]/;

/** Throws `invalid` if a branch comes after other text, and hangs from something on the line above. */
export function checkHangingBranch({ text, number }: Line, above: string): void {
  const at = text.search(LATE_BRANCH);
  const isLate = at > 0 && text.slice(0, at).trim() !== "";
  const hangs = isLate && /^[\s+-]\S/.test(above.slice(at - 1, at + 1));
  if (hangs || /\S\s+[¦°]--/.test(text)) throw strayBranch(number);
}

/** Throws `invalid` if a line of a drawing starts with no branch, but has part of one further on. */
export function checkNoBranch(line: Line, above: string): void {
  checkHangingBranch(line, above);
  if (BOX_BRANCH.test(line.text) || DIFF_LINE.test(line.text)) throw strayBranch(line.number);
}

/** Throws `invalid` if a root's line is a fence, or draws lines between nodes. */
export function checkRoot({ text, number }: Line): void {
  if (/^\s*(?:```|~~~)/.test(text)) throw unreadable(number, "is a code fence", "Start there");
  if (FORK.test(text)) throw severalNodes(number);
}

/** Throws `invalid` if a line's branch does not say plainly where the node belongs. */
export function checkBranch(line: Line, parts: Branched, above: string, previous?: Entry): void {
  const { trunks, branch } = parts;
  const label = line.text.slice(parts.labelStart);
  // `render` draws any label, so only other tools' branches are doubted.
  const isRendered = /^(?:[├└]──|[|`]--) /.test(line.text.slice(trunks.length));
  if (!isRendered && (splitAtBranch(label) || /^[│|┬┼┤┐┘]|─┬|\S───\S/.test(label))) {
    throw severalNodes(line.number);
  }
  if (!previous) return;
  const hangsFromLabel =
    trunks.length > above.length - previous.label.length &&
    /^[─-][┬+]/.test(above.slice(trunks.length - 1, trunks.length + 1));
  if (hangsFromLabel) throw severalNodes(previous.line);
  // Box drawings vary a little between siblings, as in "├─ " beside "├─┬ ".
  const slack = /[─━═]/.test(branch) ? 1 : 0;
  const isSameCorner = previous.branch[0] === branch[0] || slack > 0;
  const growth = Math.abs(branch.length - previous.branch.length);
  if (previous.branch && previous.indent === trunks && isSameCorner && growth > slack) {
    throw unreadable(line.number, "shows its level by the length of its branch", "Indent it");
  }
}

/** The error for a line that a guess cannot read. It names the way to turn the guesses off. */
export function unreadable(number: number, fault: string, advice: string): Error {
  return badLine(number, `${fault}. ${advice}, or if it is all a label, pass { plain: true }.`);
}

/** The error for a line that draws more than one node. */
export function severalNodes(number: number): Error {
  return unreadable(number, "has several nodes, or a frame", "Draw a node a line, downwards");
}

function strayBranch(number: number): Error {
  return unreadable(number, "has other text before its branch", "Take that out");
}
