import { TreeError } from "../../errors.js";
import { link } from "../../links.js";
import { TreeNode } from "../../node.js";
import { type LimitOptions, nodeCounter } from "../limits.js";
import { type OutlineEntry, readEntries } from "./outlineLines.js";

/**
 * Roots with string values for pasted text: lines indented by spaces or tabs, Markdown bullets, or
 * the drawings of `render`, `tree` and `npm ls`. Linear in the text.
 *
 * @throws `invalid`, with the line, for indentation that makes no sense or text that was decoded
 * wrongly; `limit`.
 * @example
 * fromOutline("- fruit\n  - apple\n- bread"); // fruit(apple), bread
 */
export function fromOutline(text: string, options: LimitOptions = {}): TreeNode<string>[] {
  const countNode = nodeCounter(options);
  const entries = readEntries(text);
  const roots: TreeNode<string>[] = [];
  const path: TreeNode<string>[] = [];
  settleDepths(entries).forEach((depth, index) => {
    countNode();
    const node = (path[depth] = new TreeNode(entries[index]!.label));
    if (depth === 0) roots.push(node);
    else link(path[depth - 1]!, node, null);
  });
  return roots;
}

/** Each entry's depth. Text does not say how wide its tabs are, so both usual widths are tried. */
function settleDepths(entries: OutlineEntry[]): number[] {
  const narrow = readDepths(entries, 4);
  const wide = entries.some(({ indent }) => indent.includes("\t"))
    ? readDepths(entries, 8)
    : narrow;
  const readings = [narrow, wide].filter((depths) => depths.length === entries.length);
  if (!readings[0]) {
    throw new TreeError(
      "invalid",
      `Line ${entries[narrow.length]!.line} goes back to a level that was never opened. ` +
        "Indent it like one of the lines it is under.",
    );
  }
  const disputed = readings[0].findIndex((depth, index) => depth !== readings.at(-1)![index]);
  if (disputed < 0) return readings[0];
  throw new TreeError(
    "invalid",
    `The level of line ${entries[disputed]!.line} depends on how wide a tab is. ` +
      "Indent with tabs alone, or with spaces alone.",
  );
}

/** The depths of the entries, up to the first one that lines up with no open level. */
function readDepths(entries: OutlineEntry[], tabWidth: number): number[] {
  const depths: number[] = [];
  const openColumns: number[] = [];
  for (const { indent, isDrawnRoot } of entries) {
    const column = isDrawnRoot ? -1 : columnAfter(indent, tabWidth);
    if (isDrawnRoot) openColumns.length = 0;
    if (column > (openColumns.at(-1) ?? -Infinity)) openColumns.push(column);
    while (column < (openColumns.at(-1) ?? -Infinity)) openColumns.pop();
    if (column !== openColumns.at(-1)) break;
    depths.push(openColumns.length - 1);
  }
  return depths;
}

function columnAfter(indent: string, tabWidth: number): number {
  let column = 0;
  for (const character of indent) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}
