import type { Roots, TreeNode } from "../core/node.js";
import { mapTree } from "./mapTree.js";

/** New nodes that share the values. One node gives one node, and a forest an array. O(n). */
export function clone<T>(root: TreeNode<T>): TreeNode<T>;
export function clone<T>(roots: Iterable<TreeNode<T>>): TreeNode<T>[];
export function clone<T>(roots: Roots<T>): TreeNode<T> | TreeNode<T>[];
export function clone<T>(roots: Roots<T>): TreeNode<T> | TreeNode<T>[] {
  return mapTree(roots, (node) => node.value);
}
