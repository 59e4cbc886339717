import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";

/**
 * Whether `a` is above `b`. A node is not its own ancestor. It costs the depth of `b` or the size
 * of `a`'s subtree, whichever is less.
 *
 * @throws `invalid` if `a` or `b` is not a node.
 */
export function isAncestorOf<T>(a: TreeNode<T>, b: TreeNode<T>): boolean {
  // To be k steps above `b`, `a` needs k descendants. Counting them in step with the climb ends it
  // early, so moving small subtrees stays cheap at any depth.
  let counted = checkNode(a).firstChild;
  for (let above = checkNode(b).parent; above !== null && counted !== null; above = above.parent) {
    if (above === a) return true;
    counted = followingBelow(counted, a);
  }
  return false;
}

/** The node after `from` in pre-order, or null at the end of `top`'s subtree. Every move asks, so it keeps no stack. */
function followingBelow<T>(from: TreeNode<T>, top: TreeNode<T>): TreeNode<T> | null {
  if (from.firstChild !== null) return from.firstChild;
  // In the middle of an edit, a watcher may meet a child that has no parent yet.
  for (let node: TreeNode<T> | null = from; node !== top && node !== null; node = node.parent) {
    if (node.nextSibling !== null) return node.nextSibling;
  }
  return null;
}
