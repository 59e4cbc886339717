import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkBeside } from "./guards.js";
import { handOver } from "./handOver.js";

/**
 * Moves `node` into the place of `old`, which leaves with its subtree, and returns `node`. It may
 * come from inside `old`. Replacing a node with itself does nothing.
 *
 * It is O(1) if `node` is a leaf. Otherwise the check for a cycle costs the depth of the new place
 * or the size of the subtree, whichever is less.
 *
 * @throws `no-parent` if `old` is a root; `cycle` if `old` is inside `node`; `invalid` if either is
 * not a node, or the edit would change a frozen node.
 */
export function replace<T>(old: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  if (checkNode(node) === old) return node;
  checkBeside(old, node);
  return handOver(old, [node], "removal")[0]!;
}
