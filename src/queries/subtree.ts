import { checkNode } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";
import { following } from "../traversal/following.js";

/** The nodes below this one, in pre-order. O(n). */
export function descendants<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  for (let below = checkNode(node).firstChild; below !== null; below = following(below, node))
    found.push(below);
  return found;
}

/** The nodes without children, in pre-order. O(n). */
export function leaves<T>(roots: Roots<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  for (const root of listRoots(roots)) {
    for (let node: TreeNode<T> | null = root; node !== null; node = following(node, root)) {
      if (node.firstChild === null) found.push(node);
    }
  }
  return found;
}

/** How many nodes there are, the roots included. O(n). */
export function size<T>(roots: Roots<T>): number {
  let count = 0;
  for (const root of listRoots(roots)) {
    for (let node: TreeNode<T> | null = root; node !== null; node = following(node, root)) count++;
  }
  return count;
}

/** How many edges lie between the node and its deepest leaf. O(n). */
export function height<T>(node: TreeNode<T>): number {
  let deepest = 0;
  // As `following` does, but counting the levels.
  for (let at = checkNode(node), depth = 0; ; at = at.nextSibling!) {
    for (; at.firstChild !== null; depth++) at = at.firstChild;
    deepest = Math.max(deepest, depth);
    for (; depth > 0 && at.nextSibling === null; depth--) at = at.parent!;
    if (depth === 0) return deepest;
  }
}
