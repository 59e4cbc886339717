// Drawings that would give a wrong tree if they were read a node a line.
import { badLine, type Line } from "../lines.js";
import { type Branched, splitAtBranch } from "./branches.js";
import { columnAfter, type Entry } from "./entries.js";
import {
  ASCII_CORNERS,
  BOX_CORNERS,
  BOX_DASHES,
  BOX_TRUNKS,
  COMMON_BOX_CORNERS,
  DATA_TREE_CORNERS,
  FRAME_PIECES,
  pattern,
  PS_BRANCH,
  RENDER_BRANCH,
  TOP_CORNERS,
} from "./glyphs.js";

// Branches that come after other text, as in "8K  ├── a".
const LATE_SHAPES = [
  `[${COMMON_BOX_CORNERS}]`,
  `(?!\\+-\\s)[${ASCII_CORNERS}]-+\\s`, // but not the "+- " of plus or minus
  `(?!\`)[${ASCII_CORNERS}]--+\\w`, // but not a `--flag` in backticks
];
const LATE_BRANCH = pattern`(?<=\s|^[+-])(?:${LATE_SHAPES.join("|")})`;
const NUMBERED_DATA_TREE_ROW = pattern`\S\s+[${DATA_TREE_CORNERS}]--`;
const LATE_PS_BRANCH = pattern`(?<=\s\s)${PS_BRANCH}\s`;
// A number, a name or the "?" of no terminal, but not a bullet.
const PS_COLUMNS = /^\s*[\w?]/;
// What `ps` has above a branch, from two columns to its left: the parent's name, or a sibling's branch.
const ABOVE_PS_BRANCH = pattern`^\s(?:\S|\s${PS_BRANCH}\s)`;
const BOX_BRANCH = pattern`[${BOX_CORNERS}][${BOX_DASHES}\s-]`;
const DIFF_LINE = pattern`^[+-](?:\s*[${BOX_TRUNKS}]|[\s|]*[${ASCII_CORNERS}]--\s)`;

// Lines that join nodes sideways, as in `pstree`'s "r─┬─a───b", or that frame them.
const SIDEWAYS_ROOT = pattern`─[┬┼]|[^\s─]───[^\s─]|^[\s│]*[${TOP_CORNERS}]`;
const SIDEWAYS_LABEL = pattern`^[${FRAME_PIECES}]|─┬|\S───\S`;
const SIDEWAYS_CHAIN = /^\w+(?:───\w+){2,}$/;
const SIDEWAYS_FORK = /^[─-][┬+]/;

const RENDERED_BRANCH = pattern`^${RENDER_BRANCH} `;
const BOX_DASH = pattern`[${BOX_DASHES}]`;

/** Throws `invalid` if a branch comes after other text, and hangs from something on the line above. */
export function checkHangingBranch({ text, number }: Line, above: string): void {
  const at = text.search(LATE_BRANCH);
  const isLate = at > 0 && text.slice(0, at).trim() !== "";
  const hangs = isLate && /^[\s+-]\S/.test(above.slice(at - 1, at + 1));
  if (hangs || NUMBERED_DATA_TREE_ROW.test(text)) throw strayBranch(number);
}

/** Throws `invalid` if `ps` drew a branch after its other columns, as in "412 ?  0:00  \_ bash". */
export function checkPsColumns({ text, number }: Line, above: string): void {
  const at = text.search(LATE_PS_BRANCH);
  if (at < 0) return;
  if (!PS_COLUMNS.test(text.slice(0, at)) || !PS_COLUMNS.test(above.slice(0, at - 1))) return;
  if (!ABOVE_PS_BRANCH.test(above.slice(at - 2))) return;
  throw unreadable(
    number,
    "has other text before its branch",
    'Put the command first, as "ps f -o args" does',
  );
}

/** Throws `invalid` if a line of a drawing starts with no branch, but has part of one further on. */
export function checkNoBranch(line: Line, above: string): void {
  checkHangingBranch(line, above);
  if (BOX_BRANCH.test(line.text) || DIFF_LINE.test(line.text)) throw strayBranch(line.number);
}

/** Throws `invalid` if a root's line is a fence, or draws lines between nodes. */
export function checkRoot({ text, number }: Line): void {
  if (/^\s*(?:```|~~~)/.test(text)) throw unreadable(number, "is a code fence", "Start there");
  if (SIDEWAYS_ROOT.test(text)) throw severalNodes(number);
}

/** Throws `invalid` if the only line of a text is a chain of nodes, as in "r───a───b". */
export function checkOnlyLine({ text, number }: Line): void {
  if (SIDEWAYS_CHAIN.test(text)) throw severalNodes(number);
}

/** Throws `invalid` if a line's branch does not say plainly where the node belongs. */
export function checkBranch(line: Line, parts: Branched, above: string, previous?: Entry): void {
  if (labelDrawsNodes(line.text, parts)) throw severalNodes(line.number);
  if (!previous) return;
  if (hangsFromLabel(parts, above, previous)) throw severalNodes(previous.line);
  if (differsInLength(parts, previous)) {
    throw unreadable(line.number, "shows its level by the length of its branch", "Indent it");
  }
}

/** Throws `invalid` if a file is indented below another, which can hold nothing. */
export function checkFile(file: Entry, previous: Entry | undefined): void {
  if (previous?.kind === "file" && file.indent.length > previous.indent.length)
    throw noBranch(previous.line);
}

/** Throws `invalid` if a text starts with a file that is not on the level of its first branch. */
export function checkFirstFiles(entries: readonly Entry[], { trunks }: Branched): void {
  if (entries[0]?.kind !== "file") return;
  for (const { kind, indent, line } of entries) {
    // On the same level, a file starts where the folder's name would, at most four columns in.
    const offset = columnAfter(indent, 4) - columnAfter(trunks, 4);
    if (kind === "file" && (offset <= 0 || offset > 4)) {
      throw unreadable(line, "is in a folder that was cut off", "Start at that folder");
    }
  }
}

/** Whether the drawing goes on after the branch, as in "├─a───b". */
function labelDrawsNodes(text: string, { trunks, labelStart }: Branched): boolean {
  // `render` draws any label, so only other tools' branches are doubted.
  if (RENDERED_BRANCH.test(text.slice(trunks.length))) return false;
  const label = text.slice(labelStart);
  return splitAtBranch(label) !== null || SIDEWAYS_LABEL.test(label);
}

/** Whether the branch is below a fork inside the label above, as in "└── a ─┬─ b". */
function hangsFromLabel({ trunks }: Branched, above: string, previous: Entry): boolean {
  const column = trunks.length;
  const isUnderLabel = column > above.length - previous.label.length;
  return isUnderLabel && SIDEWAYS_FORK.test(above.slice(column - 1, column + 1));
}

/** Whether the branch starts where the one above does, but is longer or shorter. */
function differsInLength({ trunks, branch }: Branched, previous: Entry): boolean {
  if (previous.branch === "" || previous.indent !== trunks) return false;
  const difference = Math.abs(branch.length - previous.branch.length);
  // Box drawings vary a little between siblings, as in "├─ " beside "├─┬ ".
  if (BOX_DASH.test(branch)) return difference > 1;
  return branch[0] === previous.branch[0] && difference > 0;
}

/** The error for a line that a guess cannot read. It names the way to turn the guesses off. */
export function unreadable(number: number, fault: string, advice: string): Error {
  return badLine(number, `${fault}. ${advice}, or if it is all a label, pass { plain: true }.`);
}

/** The error for a line of a drawing that is neither a node nor part of one. */
export function noBranch(number: number): Error {
  return unreadable(number, "has no branch, and does not continue the label above", "Give it one");
}

function severalNodes(number: number): Error {
  return unreadable(number, "has several nodes, or a frame", "Draw a node a line, downwards");
}

function strayBranch(number: number): Error {
  return unreadable(number, "has other text before its branch", "Take that out");
}
