// The characters that outlines are drawn with. Each set goes between the brackets of a `pattern`.
//
//     │   ├── label
//     ^ a trunk, which carries a level down past this line
//         ^ a corner, which with its dashes makes a branch

/** A regular expression from a template in which backslashes stay as they are typed. */
export function pattern(template: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(template, ...parts));
}

export const BOX_TRUNKS = "│┃║";
export const SOLID_TRUNKS = `${BOX_TRUNKS}|`;
const DOTTED_TRUNKS = "┆┊╎";
export const TRUNKS = `${SOLID_TRUNKS}${DOTTED_TRUNKS}¦`;

/** Every box-drawing corner that opens to the right and joins the line above. */
export const BOX_CORNERS = "├-┣└-┗╞-╠╘-╚╰";
/** The ones among them that tools commonly draw. */
export const COMMON_BOX_CORNERS = "├└┣┗╠╚╰";
export const ASCII_CORNERS = "|`+\\\\";
/** The corners of R's data.tree, as in `¦--a` and `°--b`. */
export const DATA_TREE_CORNERS = "¦°";
/** Trunks that people use for a corner when they draw by hand, as in `│── a`. */
export const TRUNK_CORNERS = BOX_TRUNKS + DOTTED_TRUNKS;
/** Corners that join the line below: the top of a frame, or a tree that grows upwards. */
export const TOP_CORNERS = "┌┏╔╭";

export const BOX_DASHES = "─━═";
export const LONG_DASHES = `${BOX_DASHES}╌—–`;
/** What may end a branch: a fork, as in npm's `├─┬ a`, and an arrowhead, as in `├─> a`. */
export const FORKS = "┬┳╦";
export const ARROWHEADS = ">▶►";
/** Pieces of a frame or of a sideways drawing, which no label is expected to start with. */
export const FRAME_PIECES = "│|┬┼┤┐┘";

/** The whole of Unicode's box-drawing block. */
export const BOX_GLYPHS = "─-╿";

export const RENDER_TRUNKS = "│|";
export const WINDOWS_BOX_CORNERS = "├└";
const WINDOWS_ASCII_CORNERS = "+\\\\";

export const MARKDOWN_BULLETS = "-*+";
/** Bullets that seldom mean anything. The last two are from Word's symbol fonts. */
export const PLAIN_BULLETS = "·•◦▪▫‣⁃\uF0A7\uF0B7";
/** Bullets that often show a state, as in `systemctl`'s "● failed". */
export const STATUS_BULLETS = "●○■";
/** The bullets of the first three levels of a list in Word. */
export const WORD_BULLETS = ["•·\uF0B7", "o", "▪■§\uF0A7"];
/** What outliners write for Word's "o". */
export const OUTLINER_BULLET = "◦";

// These are whole branches, and go into a `pattern` without brackets.

/** `render`'s branch to a child that has more siblings below, and to a last child. */
export const RENDER_MIDDLE_BRANCH = "(?:├──|\\|--)";
export const RENDER_LAST_BRANCH = "(?:└──|`--)";
export const RENDER_BRANCH = `(?:${RENDER_MIDDLE_BRANCH}|${RENDER_LAST_BRANCH})`;
/** What people type for either, at times with a third dash. A longer line is a bar in a label. */
export const RENDER_BRANCH_WITH_TRUNK = "│─{2,3}(?!─)";
/** What "└───" becomes in the Cyrillic code page, where "├───" is "+---" and "│" is "¦". */
export const CYRILLIC_LAST_BRANCH = "L---";
export const PS_BRANCH = "\\\\_";
export const WINDOWS_BRANCH = `(?:[${WINDOWS_BOX_CORNERS}]───|[${WINDOWS_ASCII_CORNERS}]---)`;
