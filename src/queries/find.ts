import type { Roots, TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { bfs } from "../traversal/bfs.js";
import { postOrder } from "../traversal/postOrder.js";
import type { TraversalOptions } from "../traversal/scope.js";
import { STOP } from "../traversal/signals.js";
import { checkOrder, type Order } from "../traversal/traverse.js";
import { walk } from "../traversal/walk.js";
import type { Guard, Narrowed, Test } from "./predicates.js";

/** The options of {@link find} and {@link findAll}. */
export interface FindOptions<T> extends TraversalOptions<T> {
  /**
   * The order of the search: `"pre"` for parents first, which is the default; `"post"` for parents
   * last; or `"bfs"` for level by level.
   */
  order?: Order | undefined;
}

/**
 * The first node that passes a type guard, or null. The type of its `value` is narrowed, and its
 * relatives keep the wider type. O(n) at worst.
 *
 * @throws `invalid` if a root is not a node, or `test` or an option has the wrong form; `modified`
 * if a callback splices up an ancestor of the node that it was given.
 */
export function find<T, N extends TreeNode<T>>(
  roots: Roots<T>,
  test: Guard<T, N>,
  options?: FindOptions<T>,
): Narrowed<T, N> | null;
/**
 * The first node that passes `test`, or null. The roots are tested too, and the search ends at the
 * match. O(n) at worst.
 *
 * @throws `invalid` if a root is not a node, or `test` or an option has the wrong form; `modified`
 * if a callback splices up an ancestor of the node that it was given.
 * @example
 * find(roots, (node) => node.value.id === 7)?.parent;
 */
export function find<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: FindOptions<T>,
): TreeNode<T> | null;
export function find<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: FindOptions<T>,
): TreeNode<T> | null {
  return search(roots, test, options, 1)[0] ?? null;
}

/**
 * Every node that passes a type guard, as a new array. The type of each `value` is narrowed, and
 * the relatives keep the wider type. O(n).
 *
 * @throws `invalid` if a root is not a node, or `test` or an option has the wrong form; `modified`
 * if a callback splices up an ancestor of the node that it was given.
 * @example
 * const isNumber = (node: TreeNode<string | number>): node is TreeNode<number> =>
 *   typeof node.value === "number";
 * findAll(root, isNumber).map((node) => node.value.toFixed(2));
 */
export function findAll<T, N extends TreeNode<T>>(
  roots: Roots<T>,
  test: Guard<T, N>,
  options?: FindOptions<T>,
): Narrowed<T, N>[];
/**
 * Every node that passes `test`, the roots included. The array is new, so you may edit the tree in
 * any way while you loop over it. O(n).
 *
 * @throws `invalid` if a root is not a node, or `test` or an option has the wrong form; `modified`
 * if a callback splices up an ancestor of the node that it was given.
 */
export function findAll<T>(roots: Roots<T>, test: Test<T>, options?: FindOptions<T>): TreeNode<T>[];
export function findAll<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: FindOptions<T>,
): TreeNode<T>[] {
  return search(roots, test, options, Infinity);
}

function search<T>(
  roots: Roots<T>,
  test: Test<T>,
  options: FindOptions<T> | undefined,
  most: number,
): TreeNode<T>[] {
  const { order = "pre" } = options ?? {};
  checkFunction("test", test);
  checkOrder(order);
  const found: TreeNode<T>[] = [];
  const visit = (node: TreeNode<T>): unknown => {
    if (test(node)) found.push(node);
    return found.length === most ? STOP : undefined;
  };
  if (order === "pre") walk(roots, visit, options);
  else
    for (const node of (order === "bfs" ? bfs : postOrder)(roots, options)) if (visit(node)) break;
  return found;
}
