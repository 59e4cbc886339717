// Drawings that would give a wrong tree if they were read a node a line.
import { badLine, type Line } from "../lines.js";
import { type Branched, splitAtBranch } from "./branches.js";
import type { Entry } from "./entries.js";

const BOX_BRANCH = /[├-┣└-┗╞-╠╘-╚╰][─━═\s-]|[¦°]--|^[+-]\s*[│┃║]/;
// After a space or a diff's sign. Not "plus or minus", and not a `--flag` in backticks.
const TEXT_BRANCH = /(?<=\s|^[+-])(?:[|¦°\\]-|\+--|`-(?![^`]*`))/;
const DIFF_LINE = /^[+-][\s|]*[|`+\\]--\s/;
const FORK = /─[┬┼]|[^\s─]───[^\s─]|^[\s│]*[┌┏╔╭]/;
const RENDERED_BRANCH = /^(?:[├└]──|[|`]--) /;

/** Throws `invalid` if a line that starts with no branch has one further on. */
export function checkStrayBranch({ text, number }: Line, above: string): void {
  // Labels hold ASCII punctuation too. A branch hangs from a trunk, a corner or a label's start.
  const at = text.search(TEXT_BRANCH);
  const isHanging = at > 0 && /^[\s+-]\S/.test(above.slice(at - 1, at + 1));
  if (isHanging || BOX_BRANCH.test(text) || DIFF_LINE.test(text)) {
    throw badLine(number, "has other text before its branch. Take that out of the drawing.");
  }
}

/** Throws `invalid` if a line without a branch draws lines between nodes. */
export function checkOneNode({ text, number }: Line): void {
  if (FORK.test(text)) throw severalNodes(number);
}

/** Throws `invalid` if a line's branch does not say plainly where the node belongs. */
export function checkBranch(line: Line, parts: Branched, above: string, previous?: Entry): void {
  const { trunks, branch } = parts;
  const label = line.text.slice(parts.labelStart);
  // `render` draws any label, so only other tools' branches are doubted.
  const isRendered = RENDERED_BRANCH.test(line.text.slice(trunks.length));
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
    throw badLine(line.number, "shows its level by the length of its branch. Indent it instead.");
  }
}

/** The error for a line that is neither a node nor the rest of a label. */
export function noBranch(number: number): Error {
  return badLine(number, "has no branch, and does not continue the label above. Give it a branch.");
}

function severalNodes(number: number): Error {
  return badLine(number, "has several nodes, or a frame. Draw the tree downwards, a node a line.");
}
