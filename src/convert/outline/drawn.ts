import type { Line } from "../lines.js";
import { FIRM_BRANCH, splitAtBranch, trunksLength } from "./branches.js";
import { withoutLast } from "./cleanLines.js";
import { columnAfter, type Entry } from "./entries.js";
import type { Drawing } from "./survey.js";
import { checkBranch, checkNoBranch, checkRoot, unreadable } from "./unreadable.js";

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
    label: string,
    branch = "",
  ): void => {
    countNode();
    entries.push({ kind, indent, branch, line: line.number, label });
  };
  let above = "";
  // What stands before the last label; nothing for a root, whose later lines may start anywhere.
  let lead = "";
  // An indented line under a root is more of its label, unless a branch then hangs from it.
  let underRoot: Line | undefined;

  for (const line of treeLines(lines, drawing)) {
    const { text } = line;
    const previous = entries.at(-1);
    const isLabel = drawing.isRendered && isRenderedLabel(text, lead, !previous);
    const parts = isLabel ? null : splitAtBranch(text, drawing);
    const indent = text.slice(0, trunksLength(text, isLabel));
    if (parts) {
      checkBranch(line, parts, above, previous);
      if (underRoot && parts.trunks.length >= trunksLength(underRoot.text))
        throw noBranch(underRoot.number);
      add("nested", line, parts.trunks, text.slice(parts.labelStart), parts.branch);
      [lead, underRoot] = [text.slice(0, parts.labelStart), undefined];
    } else if (indent !== text) {
      if (!isLabel) checkNoBranch(line, above);
      if (indent === "" || !previous) {
        if (!isLabel) checkRoot(line);
        add("root", line, "", text.trimStart());
        [lead, underRoot] = ["", undefined];
      } else if (drawing.isWindows) add("file", line, indent, text.slice(indent.length));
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

/** Whether `render` may have written this line as a root, or as more of the label after `lead`. */
function isRenderedLabel(text: string, lead: string, isFirst: boolean): boolean {
  if (FIRM_BRANCH.test(text) || /^[\s│|]*(?:\|─+|[┌┏╔╭]─+) /.test(text)) return false;
  if (isFirst) return true;
  const margin = lead
    .replace("├──", "│  ")
    .replace("|--", "|  ")
    .replace(/└──|`--/, "   ");
  if (margin !== "" && text.startsWith(margin)) return true;
  // A root cannot come while a trunk is still on its way down.
  return margin.trim() === "" && trunksLength(text, true) === 0 && !/^(?:```|~~~)\w*$/.test(text);
}

function noBranch(number: number): Error {
  return unreadable(number, "has no branch, and does not continue the label above", "Give it one");
}
