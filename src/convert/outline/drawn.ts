import { badLine, type Line } from "../lines.js";
import { splitAtBranch, trunksLength } from "./branches.js";
import { isFence, withoutLast } from "./cleanLines.js";
import { columnAfter, type Entry } from "./entries.js";
import type { Drawing } from "./survey.js";
import { checkBranch, checkOneNode, checkStrayBranch, noBranch } from "./unreadable.js";

const TREE_COUNT =
  /^\s*(?:[\d.]+[A-Za-z]* (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?$/;
const BANNER_LINES = 2;

/** The entries of a drawing. */
export function drawnEntries(
  lines: Iterable<Line>,
  drawing: Drawing,
  countNode: () => void,
): Entry[] {
  const entries: Entry[] = [];
  const add = (
    kind: Entry["kind"],
    line: Line,
    indent: string,
    branch: string,
    labelStart: number,
  ): void => {
    countNode();
    entries.push({ kind, indent, branch, line: line.number, label: line.text.slice(labelStart) });
  };
  let above = "";
  // What stands before the last label; nothing for a root, whose later lines may start anywhere.
  let lead = "";
  // An indented line under a root is more of its label, unless a branch then hangs from it.
  let underRoot: Line | undefined;

  for (const line of treeLines(lines, drawing)) {
    const { text } = line;
    const previous = entries.at(-1);
    const parts = splitAtBranch(text, drawing);
    const indent = text.slice(0, trunksLength(text));
    if (parts) {
      checkBranch(line, parts, above, previous);
      if (underRoot && parts.trunks.length >= trunksLength(underRoot.text))
        throw noBranch(underRoot.number);
      add("nested", line, parts.trunks, parts.branch, parts.labelStart);
      [lead, underRoot] = [text.slice(0, parts.labelStart), undefined];
    } else if (indent !== text) {
      checkStrayBranch(line, above);
      if (indent === "" || !previous) {
        checkRoot(line);
        add("root", line, "", "", text.length - text.trimStart().length);
        [lead, underRoot] = ["", undefined];
      } else if (drawing.isWindows) add("file", line, indent, "", indent.length);
      else if (columnAfter(indent, 8) < columnAfter(lead, 8)) throw noBranch(line.number);
      else {
        previous.label += `\n${text.slice(Math.min(indent.length, lead.length || Infinity))}`;
        if (lead === "") underRoot = line;
      }
    }
    above = text;
  }
  return entries;
}

/** The lines without what `tree` writes before and after its drawing. */
function* treeLines(lines: Iterable<Line>, { hasBanner }: Drawing): Generator<Line> {
  // After a banner there is one root. Another is "No subfolders exist", in the user's language.
  const isClosing = (text: string, before: number): boolean =>
    hasBanner
      ? before > BANNER_LINES && trunksLength(text) === 0 && !splitAtBranch(text)
      : TREE_COUNT.test(text);
  let toSkip = hasBanner ? BANNER_LINES : 0;
  for (const line of withoutLast(lines, isClosing)) if (toSkip-- <= 0) yield line;
}

function checkRoot(line: Line): void {
  checkOneNode(line);
  if (isFence(line.text)) {
    throw badLine(line.number, "is a code fence with text before it. Pass the outline alone.");
  }
}
