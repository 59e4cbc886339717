import { describe, TreeError } from "../../errors.js";
import { link } from "../../links.js";
import { TreeNode } from "../../node.js";
import { type LimitOptions, nodeCounter } from "../../limits.js";
import { cleanLines } from "./cleanLines.js";
import { settleDepths } from "./depths.js";
import { drawnEntries } from "./drawn.js";
import { indentedEntries } from "./indented.js";
import { survey } from "./survey.js";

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
export function fromOutline(text: string, options?: LimitOptions): TreeNode<string>[] {
  if (typeof text !== "string") {
    throw new TreeError(
      "invalid",
      `An outline must be a string, not ${describe(text)}. Decode it first.`,
    );
  }
  const countNode = nodeCounter(options);
  const drawing = survey(text, options);
  const lines = cleanLines(text, drawing?.margin);
  const entries = drawing
    ? drawnEntries(lines, drawing, countNode)
    : indentedEntries(lines, countNode);
  const roots: TreeNode<string>[] = [];
  const path: TreeNode<string>[] = [];
  settleDepths(entries).forEach((depth, index) => {
    const node = new TreeNode(entries[index]!.label);
    path[depth] = node;
    if (depth === 0) roots.push(node);
    else link(path[depth - 1]!, node, null);
  });
  return roots;
}
