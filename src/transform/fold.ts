import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * Computes one result from a tree, leaves first. `combine` gets each node with the results for its
 * children, in order. O(n).
 *
 * Annotate that second parameter, since TypeScript cannot infer a type that feeds into itself.
 * `fold` writes nothing to the tree: to keep every node's result, put it in a `Map` from `combine`.
 *
 * @throws `invalid` if `root` is not one node or `combine` is not a function; `modified` if a
 * callback splices up an ancestor of the node that it was given.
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
