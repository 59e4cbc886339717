import { checkNode } from "../core/checkNode.js";
import { linkAbove } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkRemovable } from "./frozen.js";
import { handOver } from "./handOver.js";

/**
 * Puts a new node for `value` in the place of `node`, with `node` as its only child, and returns
 * the new node. It works on a root too. O(1).
 *
 * @throws `invalid` if `node` is not a node, or the edit would change a frozen node.
 */
export function wrap<T>(node: TreeNode<T>, value: NoInfer<T>): TreeNode<T> {
  const wrapper = new TreeNode(value);
  if (checkNode(node).isRoot) checkRemovable(node);
  else handOver(node, [wrapper], "move");
  return linkAbove(node, wrapper);
}
