import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * One result from a tree, leaves first: `combine` gets each node with its children's results. O(n).
 * Annotate the results, since TypeScript cannot infer a type from its own use.
 *
 * @example
 * fold(root, (node, sums: number[]) => sums.reduce((a, b) => a + b, node.value));
 */
export function fold<T, R>(
  root: TreeNode<T>,
  combine: (node: TreeNode<T>, childResults: R[]) => R,
): R {
  checkFunction("combine", combine);
  const results: R[] = [];
  const firstChildResult: number[] = [];
  walk(checkNode(root), {
    enter: () => firstChildResult.push(results.length),
    leave: (node) => results.push(combine(node, results.splice(firstChildResult.pop()!))),
  });
  return results[0]!;
}
