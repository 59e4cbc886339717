import { isNode } from "../core/checkNode.js";
import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * Makes a tree of the same shape, of plain `TreeNode`s with `toValue(node)` in each. `toValue` gets
 * the original nodes, in pre-order. O(n).
 *
 * @throws `invalid` if `root` is not a node or `toValue` is not a function; `modified` if a
 * callback splices up an ancestor of the node that it was given.
 * @example
 * const names = mapTree(root, (node) => node.value.name);
 */
export function mapTree<T, U>(root: TreeNode<T>, toValue: (node: TreeNode<T>) => U): TreeNode<U>;
/**
 * Makes a forest of the same shape with `toValue(node)` in each node, and returns an array of its
 * roots. O(n).
 *
 * @throws `invalid` if a root is not a node or `toValue` is not a function; `modified` if a
 * callback splices up an ancestor of the node that it was given.
 */
export function mapTree<T, U>(
  roots: Iterable<TreeNode<T>>,
  toValue: (node: TreeNode<T>) => U,
): TreeNode<U>[];
/**
 * Maps a tree or a forest: one node gives one node, and a list gives an array. O(n).
 *
 * @throws `invalid` if a root is not a node or `toValue` is not a function; `modified` if a
 * callback splices up an ancestor of the node that it was given.
 */
export function mapTree<T, U>(
  roots: Roots<T>,
  toValue: (node: TreeNode<T>) => U,
): TreeNode<U> | TreeNode<U>[];
export function mapTree<T, U>(
  roots: Roots<T>,
  toValue: (node: TreeNode<T>) => U,
): TreeNode<U> | TreeNode<U>[] {
  checkFunction("toValue", toValue);
  const isOneTree = isNode(roots);
  const copies: TreeNode<U>[] = [];
  const path: TreeNode<U>[] = [];
  walk(roots, (node, depth) => {
    const copy = new TreeNode(toValue(node));
    path[depth] = copy;
    // If `toValue` splices the one root, its children come as roots, but one tree must come back.
    const parent = depth > 0 ? path[depth - 1] : isOneTree ? copies[0] : undefined;
    if (parent) link(parent, copy, null);
    else copies.push(copy);
  });
  return isOneTree ? copies[0]! : copies;
}
