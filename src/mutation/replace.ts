import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkBeside } from "./guards.js";
import { handOver } from "./handOver.js";

/**
 * Moves `node` into the place of `old`, which leaves with its subtree, and returns `node`. It may
 * come from inside `old`. Costs what `appendChild` does.
 *
 * @throws `no-parent` if `old` is a root; `cycle` if it is inside `node`.
 */
export function replace<T>(old: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  if (checkNode(node) === old) return node;
  checkBeside(old, node);
  return handOver(old, [node], "removal")[0]!;
}
