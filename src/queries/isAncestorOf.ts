import { checkNode } from "../checks.js";
import type { TreeNode } from "../node.js";
import { following } from "../traversal/following.js";

/**
 * Whether `a` is above `b`; a node is not its own ancestor. Costs the depth of `b` or the size of
 * `a`'s subtree, whichever is less.
 */
export function isAncestorOf<T>(a: TreeNode<T>, b: TreeNode<T>): boolean {
  // To be k steps above `b`, `a` needs k descendants. Counting them in step with the climb ends it
  // early, so moving small subtrees stays cheap at any depth.
  let counted = checkNode(a).firstChild;
  for (let above = checkNode(b).parent; above !== null && counted !== null; above = above.parent) {
    if (above === a) return true;
    counted = following(counted, a);
  }
  return false;
}
