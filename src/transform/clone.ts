import type { Roots, TreeNode } from "../core/node.js";
import { mapTree } from "./mapTree.js";

/**
 * Copies a node with its subtree, and returns the copy as a root. O(n).
 *
 * The copies are plain `TreeNode`s, even of a subclass. They share the values, so after
 * `node.value.title = title` both trees have changed. Assign a new value instead, or copy the
 * values with {@link mapTree}.
 *
 * @throws `invalid` if `root` is not a node.
 */
export function clone<T>(root: TreeNode<T>): TreeNode<T>;
/**
 * Copies a forest, and returns an array of the new roots. The values are shared. O(n).
 *
 * @throws `invalid` if a root is not a node.
 */
export function clone<T>(roots: Iterable<TreeNode<T>>): TreeNode<T>[];
/**
 * Copies a tree or a forest: one node gives one node, and a list gives an array. The values are
 * shared. O(n).
 *
 * @throws `invalid` if a root is not a node.
 */
export function clone<T>(roots: Roots<T>): TreeNode<T> | TreeNode<T>[];
export function clone<T>(roots: Roots<T>): TreeNode<T> | TreeNode<T>[] {
  return mapTree(roots, (node) => node.value);
}
