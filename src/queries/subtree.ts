// These loops call nothing of the caller's, so no edit can come between their steps. They keep the
// siblings to come on a stack, and never climb. A climb could miss its end behind a shallow proxy, or
// in a watcher that runs in the middle of an edit, when a child has no parent yet.
import { checkNode } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";

/** The nodes below this one, in pre-order. O(n). */
export function descendants<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  const toCome: TreeNode<T>[] = [];
  for (let at = checkNode(node).firstChild; at !== null; at = following(at, toCome)) found.push(at);
  return found;
}

/** The nodes without children, in pre-order. O(n). */
export function leaves<T>(roots: Roots<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  const toCome: TreeNode<T>[] = [];
  for (const root of listRoots(roots)) {
    if (root.firstChild === null) found.push(root);
    for (let at = root.firstChild; at !== null; at = following(at, toCome)) {
      if (at.firstChild === null) found.push(at);
    }
  }
  return found;
}

/** How many nodes there are, the roots included. O(n). */
export function size<T>(roots: Roots<T>): number {
  let count = 0;
  const toCome: TreeNode<T>[] = [];
  for (const root of listRoots(roots)) {
    count++;
    for (let at = root.firstChild; at !== null; at = following(at, toCome)) count++;
  }
  return count;
}

/** How many edges lie between the node and its deepest leaf. O(n). */
export function height<T>(node: TreeNode<T>): number {
  let deepest = 0;
  // Here the stack has an entry for every level, even a null, so that its length is the depth.
  const toCome: (TreeNode<T> | null)[] = [];
  let at = checkNode(node).firstChild;
  while (at !== null || toCome.length > 0) {
    if (at === null) at = toCome.pop() as TreeNode<T> | null;
    else if (at.firstChild === null) {
      deepest = Math.max(deepest, toCome.length + 1);
      at = at.nextSibling;
    } else {
      toCome.push(at.nextSibling);
      at = at.firstChild;
    }
  }
  return deepest;
}

/** The node after `from` in pre-order, or null once `toCome` is used up. */
function following<T>(from: TreeNode<T>, toCome: TreeNode<T>[]): TreeNode<T> | null {
  const { firstChild, nextSibling } = from;
  if (firstChild === null) return nextSibling ?? toCome.pop() ?? null;
  if (nextSibling !== null) toCome.push(nextSibling);
  return firstChild;
}
