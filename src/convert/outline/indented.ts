import { type Line, linesOf, misdecodedLine } from "../lines.js";
import { withoutLast } from "./cleanLines.js";
import type { Entry } from "./entries.js";
import { checkHangingBranch, severalNodes } from "./unreadable.js";

// The indent, and then Markdown's bullet or a glyph that may be one. Word's glyphs are private.
const LEAD = /^((?:[│┃║](?:\s+|$))+|\s*)(?:[-*+](?:\s+|$)|([·•◦▪▫‣⁃●○■\uF0A7\uF0B7]\s+))?/;
// The bullets of Word's first three levels, which it pastes with no indent.
const WORD_BULLETS = [/^[•·\uF0B7]\t+/, /^o\t+/, /^[▪■§\uF0A7]\t+/];
// What `tree` writes after an empty folder.
const EMPTY_TREE_COUNT = /^\s*(?:0 directories|[01] director(?:y|ies), 0 files)$/;

/** The entries of an outline by indentation, with or without bullets. */
export function indentedEntries(lines: Iterable<Line>, countNode: () => void): Entry[] {
  const entries: Entry[] = [];
  let above = "";
  // The indent of the Word list that is open, and how many of its levels have been met.
  let word = { indent: "", levels: 0 };
  const isCount = (text: string, before: number): boolean =>
    before === 1 && EMPTY_TREE_COUNT.test(text);
  for (const line of withoutLast(lines, isCount)) {
    const [lead, indent = "", glyph] = LEAD.exec(line.text)!;
    if (indent === line.text) continue;
    checkHangingBranch(line, above);
    above = line.text;
    countNode();
    const entry = { kind: "nested", indent, branch: "", line: line.number } as const;
    const rest = line.text.slice(indent.length);
    const level = WORD_BULLETS.findIndex((bullet) => bullet.test(rest));
    if (level < 0 || level > word.levels) {
      word = { indent: "", levels: 0 };
      entries.push({ ...entry, glyph, label: line.text.slice(lead.length) });
      continue;
    }
    word = { indent: level === 0 ? indent : word.indent, levels: Math.max(word.levels, level + 1) };
    const added = indent === word.indent ? " ".repeat(level) : "";
    entries.push({
      ...entry,
      indent: indent + added,
      label: rest.replace(WORD_BULLETS[level]!, ""),
    });
  }
  // This is how `pstree` draws a chain.
  if (entries.length === 1 && /^\w+(?:───\w+){2,}$/.test(above))
    throw severalNodes(entries[0]!.line);
  return dropSharedIndent(entries);
}

/** The entries of an outline in which only the indentation counts. */
export function plainEntries(whole: string, countNode: () => void): Entry[] {
  const entries = Array.from(linesOf(whole), ({ text, number }): Entry => {
    if (text.includes("\0")) throw misdecodedLine(number);
    countNode();
    const label = text.trimStart();
    return {
      kind: "nested",
      indent: text.slice(0, -label.length),
      branch: "",
      line: number,
      label,
    };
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
