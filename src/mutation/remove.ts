import { checkNode } from "../core/checkNode.js";
import { unlink } from "../core/links.js";
import type { TreeNode } from "../core/node.js";
import { children } from "../queries/children.js";
import { checkRemovable } from "./frozen.js";

/**
 * Detaches the node with its subtree, and returns it as a root. It does nothing to a root. O(1). To
 * keep the children in the tree, use {@link spliceUp}.
 *
 * @throws `invalid` if `node` is not a node, or the edit would change a frozen node.
 */
export function remove<T>(node: TreeNode<T>): TreeNode<T> {
  if (!checkNode(node).isRoot) checkRemovable(node);
  unlink(node);
  return node;
}

/**
 * Detaches every child with its subtree, and returns them as roots. O(children).
 *
 * @throws `invalid` if `node` is not a node, or the edit would change a frozen node.
 */
export function removeChildren<T>(node: TreeNode<T>): TreeNode<T>[] {
  const removed = children(node);
  removed.forEach(checkRemovable);
  removed.forEach(unlink);
  return removed;
}
