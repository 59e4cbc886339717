import { isNode } from "../core/checkNode.js";
import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * A tree of the same shape with `toValue(node)` in each node, called in pre-order. One node gives
 * one node, and a forest an array. O(n).
 */
export function mapTree<T, U>(root: TreeNode<T>, toValue: (node: TreeNode<T>) => U): TreeNode<U>;
export function mapTree<T, U>(
  roots: Iterable<TreeNode<T>>,
  toValue: (node: TreeNode<T>) => U,
): TreeNode<U>[];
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
