import type { Roots, TreeNode } from "../core/node.js";
import { listRoots } from "../core/roots.js";
import { checkFunction } from "../support/checks.js";
import { preOrder } from "../traversal/preOrder.js";
import { deepEqual } from "./deepEqual.js";

/** Whether two nodes hold equal plain data. */
export function sameValue(a: TreeNode<unknown>, b: TreeNode<unknown>): boolean {
  return deepEqual(a.value, b.value);
}

/**
 * Whether two trees or forests have the same shape and values. By default, plain data and dates
 * are compared deeply and anything else by identity. O(n) calls of `same`.
 */
export function equals<A, B>(
  a: Roots<A>,
  b: Roots<B>,
  same: (a: TreeNode<A>, b: TreeNode<B>) => unknown = sameValue,
): boolean {
  checkFunction("same", same);
  const rootsA = listRoots(a);
  const rootsB = listRoots(b);
  if (rootsA.length !== rootsB.length) return false;
  // Child counts in pre-order spell out the shape, so the two walks end together or differ first.
  const nodesB = preOrder(rootsB);
  for (const nodeA of preOrder(rootsA)) {
    const nodeB = nodesB.next().value;
    if (nodeA.childCount !== nodeB?.childCount || !same(nodeA, nodeB)) return false;
  }
  return true;
}
