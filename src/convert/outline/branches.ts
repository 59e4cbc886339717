// A line of a drawing is trunks, then a branch, then a label, whatever glyphs the tool uses:
//
//     │   ├── label        |  \- label        ¦   °--label
//     ^^^^ trunks          ^^^ trunks         ^^^^ trunks
import {
  ARROWHEADS,
  ASCII_CORNERS,
  BOX_CORNERS,
  BOX_DASHES,
  BOX_GLYPHS,
  COMMON_BOX_CORNERS,
  CYRILLIC_LAST_BRANCH,
  DATA_TREE_CORNERS,
  FORKS,
  LONG_DASHES,
  pattern,
  PS_BRANCH,
  SOLID_TRUNKS,
  TRUNK_CORNERS,
  TRUNKS,
  WINDOWS_BRANCH,
} from "./glyphs.js";

const DASHES = `(?:[${LONG_DASHES}]+[${FORKS}]?|-+)`;
const BRANCH_SHAPES = [
  `[${BOX_CORNERS}]${DASHES}?`, // ├── or a bare ├
  `[${ASCII_CORNERS}${DATA_TREE_CORNERS}]${DASHES}`, // +- or °--
  "\\|_+", // |__
  `[${TRUNK_CORNERS}](?:${DASHES}|_+)`, // │──
];
const BRANCH = `(?:${BRANCH_SHAPES.join("|")})(?:[${ARROWHEADS}](?=\\s))?`;

const LEADING_TRUNKS = pattern`^[\s${TRUNKS}]*`;
const LEADING_BRANCH = pattern`^([\s${TRUNKS}]*?)(${BRANCH})\s?`;
// Windows draws exactly three dashes and no space, so a fourth dash is part of the name.
const LEADING_WINDOWS_BRANCH = pattern`^([\s${TRUNKS}]*?)(${WINDOWS_BRANCH})(?=\S)`;
const LEADING_CYRILLIC_BRANCH = pattern`^([\s${TRUNKS}]*?)(\+---|${CYRILLIC_LAST_BRANCH})(?=\S)`;
const LEADING_PS_BRANCH = pattern`^([\s|]*)(${PS_BRANCH})\s`;

const FIRM_SHAPES = [
  `[${COMMON_BOX_CORNERS}][${BOX_DASHES}]`, // ├─
  `[${ASCII_CORNERS}]--(?:\\s|$)`, // |-- and then a space
  WINDOWS_BRANCH, // +---
];
const LEADING_FIRM_BRANCH = pattern`^[\s${SOLID_TRUNKS}]*?(?:${FIRM_SHAPES.join("|")})`;

// Labels that start like a branch: `--flag` in backticks, |-3|, a table's rule, and +-5.
const LOOKALIKE = /^(?:([`|])-+(?![\s-]).*\1|\+-\d)/;
// Rows of a frame or a table: "│-5 │ 3 │", which is closed, and "│───┼───", which has no label.
const FRAME_ROW = pattern`^([${TRUNK_CORNERS}])(?:.*\1$|[\s${BOX_GLYPHS}${LONG_DASHES}+_-]*$)`;

/** Finds a branch anywhere in a text, even one that counts only in one tool's drawings. */
export const ANY_BRANCH = pattern`${BRANCH}|${PS_BRANCH}\s|${CYRILLIC_LAST_BRANCH}`;

/** A line of a drawing in its parts. */
export interface Branched {
  readonly trunks: string;
  readonly branch: string;
  /** The index at which the label starts. */
  readonly labelStart: number;
}

/** How a drawing writes its branches. */
export interface Style {
  /** Whether labels touch their branch. If not, text that only looks like that is a label. */
  readonly isTight: boolean;
  /** Whether Windows' `tree` drew it, which lists files without a branch. */
  readonly isWindows: boolean;
  /** Whether it is one of Windows' drawings in which the letter L stands for "└". */
  readonly isCyrillic: boolean;
  /** Whether `ps` drew it, which has a branch of its own and never wraps a label. */
  readonly isPs: boolean;
}

/** The parts of a line that has a branch before its label, or null. */
export function splitAtBranch(text: string, style?: Style): Branched | null {
  const match = matchOwnBranch(text, style) ?? LEADING_BRANCH.exec(text);
  if (!match) return null;
  const [lead, trunks = "", branch = ""] = match;
  const rest = text.slice(trunks.length);
  if (!style?.isTight && LOOKALIKE.test(rest)) return null;
  if (FRAME_ROW.test(rest)) return null;
  return { trunks, branch, labelStart: lead.length };
}

function matchOwnBranch(text: string, style: Style | undefined): RegExpExecArray | null {
  if (style?.isCyrillic) return LEADING_CYRILLIC_BRANCH.exec(text);
  if (style?.isWindows) return LEADING_WINDOWS_BRANCH.exec(text);
  if (style?.isPs) return LEADING_PS_BRANCH.exec(text);
  return null;
}

/** Whether a line starts with a firm branch: one that no label starts with by chance. */
export function isFirm(text: string): boolean {
  return LEADING_FIRM_BRANCH.test(text);
}

/** Whether a branch has a trunk for its corner, as "│──" has. */
export function startsAtTrunk({ branch }: Branched): boolean {
  return TRUNK_CORNERS.includes(branch.charAt(0));
}

/** How many characters at the start of a line are spaces and trunks. */
export function trunksLength(text: string): number {
  return LEADING_TRUNKS.exec(text)![0].length;
}
