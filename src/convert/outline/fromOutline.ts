// An outline is read in four steps:
//
// 1. cleanLines.ts takes off what surrounds it, such as colours and a code fence.
// 2. survey.ts decides whether it is a drawing or indented lines.
// 3. drawn.ts or indented.ts makes an entry for each node. unreadable.ts holds what they refuse.
// 4. depths.ts turns the entries' indents into depths.
import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { describe, TreeError } from "../../support/errors.js";
import { type LimitOptions, nodeCounter } from "../../support/limits.js";
import { restoreGlyphs } from "./bullets.js";
import { cleanLines } from "./cleanLines.js";
import { settleDepths } from "./depths.js";
import { drawnEntries } from "./drawn.js";
import type { Entry } from "./entries.js";
import { indentedEntries, plainEntries } from "./indented.js";
import { survey } from "./survey.js";

/** What `fromOutline` takes. */
export interface FromOutlineOptions extends LimitOptions {
  /** Only indentation counts, and each label stays as typed. */
  plain?: boolean | undefined;
}

/**
 * Roots with string values for pasted text: indented lines, bullets, or a drawing such as those of
 * `render`, `tree`, `npm ls` and Maven. A line's parent is the nearest earlier line that starts
 * further left. Linear in the text.
 *
 * @throws `invalid`, with the line, for a layout that it cannot read or text that was decoded
 * wrongly; `limit`.
 * @example
 * fromOutline("- fruit\n  - apple\n- bread"); // fruit(apple), bread
 */
export function fromOutline(text: string, options?: FromOutlineOptions): TreeNode<string>[] {
  if (typeof text !== "string") {
    throw new TreeError(
      "invalid",
      `An outline must be a string, not ${describe(text)}. Decode it first.`,
    );
  }
  const entries = readEntries(text, options);
  const nodes = entries.map(({ label }) => new TreeNode(label));
  const path: TreeNode<string>[] = [];
  settleDepths(entries).forEach((depth, index) => {
    path[depth] = nodes[index]!;
    if (depth > 0) link(path[depth - 1]!, path[depth], null);
  });
  restoreGlyphs(nodes, entries);
  return nodes.filter((node) => node.isRoot);
}

function readEntries(text: string, options: FromOutlineOptions | undefined): Entry[] {
  const countNode = nodeCounter(options);
  if (options?.plain) return plainEntries(text, countNode);
  const drawing = survey(text, options);
  const lines = cleanLines(text, drawing?.margin);
  return drawing ? drawnEntries(lines, drawing, countNode) : indentedEntries(lines, countNode);
}
