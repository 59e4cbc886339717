// A line of a drawing is trunks, then a branch, then a label, whatever glyphs the tool uses:
//
//     │   ├── label        |  \- label        ¦   °--label
//     ^^^^ trunks          ^^^ trunks         ^^^^ trunks
//
// A branch is a corner and a run of dashes. A box-drawing corner can do without the dashes.
const TRUNK = String.raw`[\s│┃║┆┊╎|¦]`;
const BOX_CORNER = "[├-┣└-┗╞-╠╘-╚╰]";
const TEXT_CORNER = "[|¦°`+\\\\]";
const DASHES = "(?:[─━═╌—–]+[┬┳╦]?|-+)";
const BRANCH = `(?:${BOX_CORNER}${DASHES}?|${TEXT_CORNER}${DASHES}|\\|_+)(?:[>▶►](?=\\s))?`;

// Windows draws exactly three dashes and no space, so a fourth dash is part of the name.
const WINDOWS_BRANCH = String.raw`(?:[├└]───|[+\\]---)(?=\S)`;

const LEADING_TRUNKS = new RegExp(`^${TRUNK}*`);
const LEADING_BRANCH = new RegExp(`^(${TRUNK}*?)(${BRANCH})\\s?`);
const LEADING_WINDOWS_BRANCH = new RegExp(`^(${TRUNK}*?)(${WINDOWS_BRANCH})`);

// Labels that start like a branch: `--flag` in backticks, |-3|, a table's rule, and +-5.
const LOOKALIKE = /^(?:([`|])-+(?![\s-]).*\1|\+-\d)/;

/** Finds a branch that no label starts with by chance. */
export const FIRM_BRANCH = /^[\s│┃║|]*?(?:[├└╰┣┗╠╚][─━═]|[|`+\\]--(?:\s|$)|[+\\]---)/;
/** Finds a branch with its trunks, just as `render` draws them. */
export const RENDERED_BRANCH = /^(?:[│| ] {3})*(?:[├└]──|[|`]--)(?: |$)/;
/** Finds a branch anywhere in a text. */
export const ANY_BRANCH = new RegExp(BRANCH);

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
}

/** The parts of a line that has a branch before its label, or null. */
export function splitAtBranch(text: string, style?: Style): Branched | null {
  const match =
    (style?.isWindows && LEADING_WINDOWS_BRANCH.exec(text)) || LEADING_BRANCH.exec(text);
  if (!match || (!style?.isTight && LOOKALIKE.test(text.slice(match[1]!.length)))) return null;
  return { trunks: match[1]!, branch: match[2]!, labelStart: match[0].length };
}

/** How many characters at the start of a line are spaces and trunks. `render` has fewer kinds. */
export function trunksLength(text: string, isRendered: boolean = false): number {
  return (isRendered ? /^[\s│|]*/ : LEADING_TRUNKS).exec(text)![0].length;
}
