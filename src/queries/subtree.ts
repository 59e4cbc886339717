// These loops call nothing of the caller's, so no edit can come between their steps. They keep the
// siblings to come on a stack, and never climb. A climb could miss its end behind a shallow proxy, or
// in a watcher that runs in the middle of an edit, when a child has no parent yet.
import { checkNode } from "../core/checkNode.js";
import type { Roots, TreeNode } from "../core/node.js";
import { listRoots } from "../core/roots.js";

/**
 * The nodes below this one, in pre-order, without the node itself. O(n).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function descendants<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  const toCome: TreeNode<T>[] = [];
  for (let at = checkNode(node).firstChild; at !== null; at = following(at, toCome)) found.push(at);
  return found;
}

/**
 * The nodes without children, in pre-order. A root without children is one of them. O(n).
 *
 * @throws `invalid` if a root is not a node.
 */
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

/**
 * How many nodes there are, the roots included. O(n).
 *
 * @throws `invalid` if a root is not a node.
 */
export function size<T>(roots: Roots<T>): number {
  let count = 0;
  const toCome: TreeNode<T>[] = [];
  for (const root of listRoots(roots)) {
    count++;
    for (let at = root.firstChild; at !== null; at = following(at, toCome)) count++;
  }
  return count;
}

/**
 * How many edges lie between the node and its deepest leaf, so 0 for a leaf. O(n).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function height<T>(node: TreeNode<T>): number {
  let deepest = 0;
  // As `following` does, but with the depth of each sibling to come.
  const toCome: TreeNode<T>[] = [];
  const depths: number[] = [];
  for (let at = checkNode(node).firstChild, depth = 1; at !== null;) {
    const { firstChild, nextSibling }: TreeNode<T> = at;
    if (depth > deepest) deepest = depth;
    if (firstChild !== null) {
      if (nextSibling !== null) {
        toCome.push(nextSibling);
        depths.push(depth);
      }
      at = firstChild;
      depth++;
    } else if (nextSibling !== null) {
      at = nextSibling;
    } else {
      at = toCome.pop() ?? null;
      depth = depths.pop() ?? 0;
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
