// For code that calls nothing of the caller's, so that no edit can come between its steps.
import type { TreeNode } from "../node.js";

/** The node after `from` in pre-order, by the links alone, or null at the end of `top`'s subtree. */
export function following<T>(from: TreeNode<T>, top: TreeNode<T>): TreeNode<T> | null {
  if (from.firstChild !== null) return from.firstChild;
  for (let node = from; node !== top; node = node.parent!) {
    if (node.nextSibling !== null) return node.nextSibling;
  }
  return null;
}
