import type { Roots, TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { bfs } from "../traversal/bfs.js";
import { postOrder } from "../traversal/postOrder.js";
import type { TraversalOptions } from "../traversal/scope.js";
import { STOP } from "../traversal/signals.js";
import { checkOrder, type Order } from "../traversal/traverse.js";
import { walk } from "../traversal/walk.js";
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
  return search(roots, test, options, 1)[0] ?? null;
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
