import { checkFunction } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { bfs } from "../traversal/bfs.js";
import type { TraversalOptions } from "../traversal/course.js";
import { postOrder } from "../traversal/postOrder.js";
import { preOrder } from "../traversal/preOrder.js";
import { checkOrder, type Order } from "../traversal/traverse.js";
import type { Guard, Narrowed, Test } from "./predicates.js";

/** What `find` and `findAll` take. */
export interface FindOptions<T> extends TraversalOptions<T> {
  /** Default `"pre"`. */
  order?: Order | undefined;
}

/** The first node that passes `test`, or null. Stops there; O(n) at worst. */
export function find<T, N extends TreeNode<T>>(
  roots: Roots<T>,
  test: Guard<T, N>,
  options?: FindOptions<T>,
): Narrowed<T, N> | null;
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
  return matches(roots, test, options).next().value ?? null;
}

/** Every node that passes `test`. O(n). */
export function findAll<T, N extends TreeNode<T>>(
  roots: Roots<T>,
  test: Guard<T, N>,
  options?: FindOptions<T>,
): Narrowed<T, N>[];
export function findAll<T>(roots: Roots<T>, test: Test<T>, options?: FindOptions<T>): TreeNode<T>[];
export function findAll<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: FindOptions<T>,
): TreeNode<T>[] {
  return [...matches(roots, test, options)];
}

function* matches<T>(
  roots: Roots<T>,
  test: Test<T>,
  options: FindOptions<T> = {},
): Generator<TreeNode<T>, undefined, undefined> {
  const { order = "pre" } = options;
  checkFunction("test", test);
  checkOrder(order);
  const traversal = { pre: preOrder, post: postOrder, bfs }[order];
  for (const node of traversal(roots, options)) if (test(node)) yield node;
}
