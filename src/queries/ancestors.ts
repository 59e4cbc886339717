import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { climb } from "../traversal/climb.js";
import type { Guard, Narrowed, Test } from "./predicates.js";

/**
 * The nodes above this one, parent first, without the node itself. O(depth).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function ancestors<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  for (let above = checkNode(node).parent; above; above = above.parent) found.push(above);
  return found;
}

/**
 * The nodes from the root down to this one, both included. O(depth).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function pathTo<T>(node: TreeNode<T>): TreeNode<T>[] {
  return [node].concat(ancestors(node)).reverse();
}

/**
 * The top of the node's tree, which may be the node itself. O(depth).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function rootOf<T>(node: TreeNode<T>): TreeNode<T> {
  let root = checkNode(node);
  while (root.parent) root = root.parent;
  return root;
}

/**
 * How many edges lie between the node and its root, so 0 for a root. O(depth). To get the depth of
 * every node, use {@link walk}, which passes it to the callback.
 *
 * @throws `invalid` if `node` is not a node.
 */
export function depth<T>(node: TreeNode<T>): number {
  let edges = 0;
  for (let above = checkNode(node).parent; above; above = above.parent) edges++;
  return edges;
}

/**
 * The nearest node above this one that passes a type guard, or null. The type of its `value` is
 * narrowed, and its relatives keep the wider type. O(depth).
 *
 * @throws `invalid` if `node` is not a node or `test` is not a function.
 */
export function findAncestor<T, N extends TreeNode<T>>(
  node: TreeNode<T>,
  test: Guard<T, N>,
): Narrowed<T, N> | null;
/**
 * The nearest node above this one that passes `test`, or null. O(depth).
 *
 * @throws `invalid` if `node` is not a node or `test` is not a function.
 */
export function findAncestor<T>(node: TreeNode<T>, test: Test<T>): TreeNode<T> | null;
export function findAncestor<T>(node: TreeNode<T>, test: Test<T>): TreeNode<T> | null {
  checkFunction("test", test);
  for (const above of climb(checkNode(node))) if (test(above)) return above;
  return null;
}

/**
 * The nearest ancestor with more than one child, or null. O(depth).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function branchingPoint<T>(node: TreeNode<T>): TreeNode<T> | null {
  return findAncestor(node, (above) => above.childCount > 1);
}
