import type { Line } from "../lines.js";
import { withoutLast } from "./cleanLines.js";
import type { Entry } from "./entries.js";
import { checkOneNode, checkStrayBranch } from "./unreadable.js";

// Markdown's bullets need a space after them. Word's "o" needs a tab, and its others are private.
const LEAD = /^([\s│┃║]*)(?:[-*+·](?:\s+|$)|[•◦▪▫‣⁃●○■\uF0A7\uF0B7]\s*|o\t+)?/;
// What `tree` writes after an empty folder.
const EMPTY_TREE_COUNT = /^\s*(?:0 directories|[01] director(?:y|ies), 0 files)$/;

/** The entries of an outline by indentation, in which every line is a node. */
export function indentedEntries(lines: Iterable<Line>, countNode: () => void): Entry[] {
  const entries: Entry[] = [];
  let above = "";
  for (const line of withoutLast(
    lines,
    (text, before) => before === 1 && EMPTY_TREE_COUNT.test(text),
  )) {
    const [lead, indent] = LEAD.exec(line.text)!;
    if (indent === line.text) continue;
    checkStrayBranch(line, above);
    checkOneNode(line);
    above = line.text;
    const label = line.text.slice(lead.length);
    countNode();
    entries.push({ kind: "nested", indent: indent!, branch: "", line: line.number, label });
  }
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
