import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { ROOT } from "../../rows/read/table.js";

/** Makes a node of each row, links it under its parent, and returns the roots. */
export function linkRows<Row>(rows: readonly Row[], parents: readonly number[]): TreeNode<Row>[] {
  const nodes = rows.map((row) => new TreeNode(row));
  const roots: TreeNode<Row>[] = [];
  for (let row = 0; row < nodes.length; row++) {
    const parent = parents[row]!;
    if (parent >= 0) link(nodes[parent]!, nodes[row]!, null);
    else if (parent === ROOT) roots.push(nodes[row]!);
  }
  return roots;
}
