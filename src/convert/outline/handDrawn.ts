// People who draw by hand often put a trunk where a corner should be:
//
//     app
//     │── src
//     │   │── a.ts
//     └── docs
//         b.md
//
// As the last line shows, they may also give a branch only to folders.
import { startsAtTrunk } from "./branches.js";
import { type Evidence, type TextLine, textLines } from "./evidence.js";
import { BOX_GLYPHS, pattern, RENDER_BRANCH_WITH_TRUNK } from "./glyphs.js";
import { hasRenderedBranch } from "./rendered.js";

const LIKE_RENDER = pattern`^${RENDER_BRANCH_WITH_TRUNK}`;
// No trunk leads down from a root, so this shows that the line above is none.
const EDGE_TRUNK = /^│\s/;
// One word with an extension or a folder's slash. An address is none.
const FILE_NAME = /^[^\s@:]*(?:\.[a-z]\w*|\/)$/i;
const ONE_WORD = /^[\w.-]+$/;
const USUAL_FILE = /^(?:Makefile|Dockerfile|LICENSE|README)$/;
const TRAILING_NOTE = /\s(?:#|\/\/|--|<-|←|\(|\s).*/;
// A comment, an arrow or a piece of a frame.
const NOTE_MARK = pattern`^(?:#|//|--|<-|[←${BOX_GLYPHS}])`;

/**
 * Whether a trunk stands for a corner. A line that `render` could have written as more of a label
 * does not show that, unless it is one of `render`'s branches but for the corner. One such line
 * shows it for all of them.
 */
export function hasTrunkForCorner({ opening, branches }: Evidence): boolean {
  // Where the later lines of the last label start, if `render` drew it.
  let labelStart = Infinity;
  // Whether one of those lines starts with a trunk for a corner.
  let isLabelInDoubt = false;
  for (const [index, line] of branches.entries()) {
    const column = line.trunks.length;
    if (hasRenderedBranch(line.text)) {
      // This branch is too deep for a child of that label, so it hangs from a line inside it.
      if (isLabelInDoubt && column > labelStart) return true;
      labelStart = line.labelStart;
      isLabelInDoubt = false;
    } else if (startsAtTrunk(line)) {
      const mayBeRoot = index === 0 && line.text === opening[0] && !EDGE_TRUNK.test(opening[1]);
      if (!mayBeRoot && (column < labelStart || LIKE_RENDER.test(line.branch))) return true;
      isLabelInDoubt = true;
    }
  }
  return false;
}

/**
 * Whether the drawing is by hand, and its lines without a branch are files. A line that cuts
 * through a trunk was only wrapped, and then so were the others, unless one stands beside a trunk.
 */
export function hasHandDrawnFiles(evidence: Evidence): boolean {
  if (!hasTrunkForCorner(evidence) || !hasMostlyFileNames(evidence)) return false;
  let isWrapped = false;
  for (const line of textLines(evidence)) {
    if (line.start === 0) continue;
    if (cutsTrunk(line)) isWrapped = true;
    else if (line.text.slice(0, line.start).trim() !== "") return true;
  }
  return !isWrapped;
}

/** Whether most lines without a branch look like names: a file's, or one word with a file indented below. */
function hasMostlyFileNames(evidence: Evidence): boolean {
  let lines = 0;
  let names = 0;
  let bareWord: TextLine | undefined;
  for (const line of textLines(evidence)) {
    const name = line.text.slice(line.start).replace(TRAILING_NOTE, "");
    if (line.start === 0 || NOTE_MARK.test(name)) continue;
    lines++;
    if (FILE_NAME.test(name) || USUAL_FILE.test(name)) {
      const isInFolder = bareWord?.number === line.number - 1 && bareWord.start < line.start;
      names += isInFolder ? 2 : 1;
    } else if (ONE_WORD.test(line.text.slice(line.start))) {
      bareWord = line;
    }
  }
  return names > lines / 2;
}

/** Whether the line is blank in the column where a trunk should lead down to the next branch. */
function cutsTrunk({ text, branchAbove, branchBelow }: TextLine): boolean {
  if (!branchBelow) return false;
  const column = branchBelow.trunks.length;
  // The first child of the branch above needs no trunk to reach it.
  if (branchAbove && column > branchAbove.trunks.length) return false;
  return /\s/.test(text.charAt(column));
}

/**
 * Whether the text at `start` is more of a note on the line above, and so is no file. It is if it
 * has a note's mark, or stands below a later word of the label that starts at `labelStart`.
 */
export function continuesNote(
  text: string,
  start: number,
  above: string,
  labelStart: number,
): boolean {
  if (NOTE_MARK.test(text.slice(start))) return true;
  const isBesideTrunk = text.slice(labelStart, start).trim() !== "";
  if (isBesideTrunk || start >= above.length) return false;
  return /\s/.test(above.slice(labelStart, start));
}
