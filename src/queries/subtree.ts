import { checkNode } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { walk } from "../traversal/walk.js";

/** The nodes below this one, in pre-order. O(n). */
export function descendants<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  walk(checkNode(node), (below, depth) => depth > 0 && found.push(below));
  return found;
}

/** The nodes without children, in pre-order. O(n). */
export function leaves<T>(roots: Roots<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  walk(roots, (node) => node.isLeaf && found.push(node));
  return found;
}

/** How many nodes there are, the roots included. O(n). */
export function size<T>(roots: Roots<T>): number {
  let count = 0;
  walk(roots, () => count++);
  return count;
}

/** How many edges lie between the node and its deepest leaf. O(n). */
export function height<T>(node: TreeNode<T>): number {
  let deepest = 0;
  walk(checkNode(node), (_, depth) => (deepest = Math.max(deepest, depth)));
  return deepest;
}
