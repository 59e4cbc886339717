// Reads an outline by indentation: a text in which every line is a node.
import { type Line, linesOf, misdecodedLine } from "../lines.js";
import { bulletedItem, WordList } from "./bullets.js";
import { withoutLast } from "./cleanLines.js";
import type { Entry } from "./entries.js";
import { BOX_TRUNKS, pattern } from "./glyphs.js";
import { checkHangingBranch, checkOnlyLine, checkPsColumns } from "./unreadable.js";

// White space, or an editor's indent guides, as in "│ │ a".
const INDENT = pattern`^(?:(?:[${BOX_TRUNKS}](?:\s+|$))+|\s*)`;
// What `tree` writes after an empty folder.
const EMPTY_TREE_COUNT = /^\s*(?:0 directories|[01] director(?:y|ies), 0 files)$/;

/** The entries of an outline by indentation, with or without bullets. */
export function indentedEntries(lines: Iterable<Line>, countNode: () => void): Entry[] {
  const entries: Entry[] = [];
  const wordList = new WordList();
  const isCount = (text: string, index: number): boolean =>
    index === 1 && EMPTY_TREE_COUNT.test(text);
  let above = "";
  for (const line of withoutLast(lines, isCount)) {
    const [indent] = INDENT.exec(line.text)!;
    const rest = line.text.slice(indent.length);
    if (rest === "") continue;
    checkHangingBranch(line, above);
    checkPsColumns(line, above);
    countNode();
    const item = wordList.read(indent, rest) ?? bulletedItem(indent, rest);
    entries.push({ kind: "nested", branch: "", line: line.number, ...item });
    above = line.text;
  }
  if (entries.length === 1) checkOnlyLine({ text: above, number: entries[0]!.line });
  return dropSharedIndent(entries);
}

/** The entries of an outline in which only the indentation counts. */
export function plainEntries(whole: string, countNode: () => void): Entry[] {
  const entries = Array.from(linesOf(whole), ({ text, number }): Entry => {
    if (text.includes("\0")) throw misdecodedLine(number);
    countNode();
    const label = text.trimStart();
    const indent = text.slice(0, -label.length);
    return { kind: "nested", indent, branch: "", line: number, label };
  });
  return dropSharedIndent(entries);
}

/** Tab stops count from the margin, so it must go before columns are measured. */
function dropSharedIndent(entries: Entry[]): Entry[] {
  let shared = entries[0]?.indent ?? "";
  for (const { indent } of entries) {
    let length = 0;
    while (length < shared.length && indent[length] === shared[length]) length++;
    shared = shared.slice(0, length);
  }
  for (const entry of entries) entry.indent = entry.indent.slice(shared.length);
  return entries;
}
