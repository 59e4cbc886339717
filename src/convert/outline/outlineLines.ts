// Reads an outline's text into entries: what stands left of each label, and the label.
import { describe, TreeError } from "../../errors.js";

/** One node of an outline. */
export interface OutlineEntry {
  /** The spaces, tabs and trunk lines before the bullet or branch. */
  readonly indent: string;
  /** Whether the entry is a root of a drawing, which is above every branch wherever it starts. */
  readonly isDrawnRoot: boolean;
  readonly line: number;
  label: string;
}

interface Line {
  readonly text: string;
  readonly line: number;
}

// Box drawing as `tree`, `npm ls` and their like print it; then their ASCII; then Windows' ASCII.
const BRANCH = /^([\s│┃║|]*?)(?:[├└╰┣┗╠╚][─━═]+┬?|[|`+\\]--(?=\s|$)|[+\\]---)\s?/;
const TRUNKS = /^[\s│┃║|]*/;
const BULLET = /^(\s*)(?:[-*+](?:\s+|$))?/;
const TREE_COUNT =
  /^\s*(?:[\d.]+[A-Za-z]* (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?$/;
const EMPTY_TREE_COUNT = /^\s*(?:0 directories|[01] director(?:y|ies), 0 files)$/;
// NUL is in every other byte of UTF-16, and a branch in a DOS code page is no valid UTF-8.
const MISDECODED = /\0|^\s*\uFFFD\uFFFD/;

/** The entries of an indented or drawn outline. */
export function readEntries(text: string): OutlineEntry[] {
  if (typeof text !== "string") {
    throw new TreeError(
      "invalid",
      `An outline must be a string, not ${describe(text)}. Decode it first.`,
    );
  }
  const lines = readLines(text);
  const isDrawing = lines.some((line) => BRANCH.test(line.text));
  const count = isDrawing ? TREE_COUNT : lines.length === 2 ? EMPTY_TREE_COUNT : undefined;
  if (count?.test(lines.at(-1)!.text)) lines.pop();
  return isDrawing ? drawnEntries(dropMargin(lines)) : dropMargin(lines).map(indentedEntry);
}

function readLines(text: string): Line[] {
  const lines = text.replace(/^\uFEFF+/, "").split(/\r\n?|\n/);
  const damaged = lines.findIndex((line) => MISDECODED.test(line));
  if (damaged >= 0) {
    throw new TreeError(
      "invalid",
      `Line ${damaged + 1} has NUL or unreadable characters. If the file is UTF-16 or in a code ` +
        "page, decode it as that, or save it as UTF-8.",
    );
  }
  return lines
    .map((line, index) => ({ text: line.trimEnd(), line: index + 1 }))
    .filter((line) => line.text !== "");
}

function dropMargin(lines: Line[]): Line[] {
  const first = lines[0]?.text ?? "";
  let width = first.length - first.trimStart().length;
  for (const { text } of lines) {
    let shared = 0;
    while (shared < width && text[shared] === first[shared]) shared++;
    width = shared;
  }
  return lines.map(({ text, line }) => ({ text: text.slice(width), line }));
}

function indentedEntry({ text, line }: Line): OutlineEntry {
  const [lead, indent] = BULLET.exec(text)!;
  return { indent: indent!, isDrawnRoot: false, line, label: text.slice(lead.length) };
}

function drawnEntries(lines: Line[]): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  let labelStart = Infinity;
  for (const { text, line } of lines) {
    const branch = BRANCH.exec(text);
    const trunks = TRUNKS.exec(text)![0].length;
    const above = entries.at(-1);
    if (branch) {
      labelStart = branch[0].length;
      entries.push({ indent: branch[1]!, isDrawnRoot: false, line, label: text.slice(labelStart) });
    } else if (trunks === text.length) {
      // A spacer: nothing but trunk lines.
    } else if (trunks > 0 && above) {
      above.label += `\n${text.slice(Math.min(trunks, labelStart))}`;
    } else {
      labelStart = Infinity;
      entries.push({ indent: "", isDrawnRoot: true, line, label: text.trimStart() });
    }
  }
  return entries;
}
