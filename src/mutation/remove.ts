import { checkNode } from "../core/checkNode.js";
import { unlink } from "../core/links.js";
import type { TreeNode } from "../core/node.js";
import { children } from "../queries/children.js";
import { checkRemovable } from "./frozen.js";

/** Detaches the node with its subtree, and returns it. Does nothing to a root. O(1). */
export function remove<T>(node: TreeNode<T>): TreeNode<T> {
  if (!checkNode(node).isRoot) checkRemovable(node);
  unlink(node);
  return node;
}

/** Detaches every child with its subtree, and returns them. O(children). */
export function removeChildren<T>(node: TreeNode<T>): TreeNode<T>[] {
  const removed = children(node);
  removed.forEach(checkRemovable);
  removed.forEach(unlink);
  return removed;
}
