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
 * Whether two trees or forests have the same shape and values. O(n) comparisons.
 *
 * By default, arrays, plain objects and dates are compared deeply, and anything else, such as a
 * `Map` or a `Buffer`, by identity. To compare in another way, pass `same`, which gets a node of
 * each tree.
 *
 * Pass `same` for a tree from {@link unfold}: each of its values holds its own children, so a deep
 * comparison would read a subtree once more for every node above it. Pass it too if your values
 * have a `parent` or another link back into the tree. The default comparison follows that link, and
 * takes quadratic time.
 *
 * @throws `invalid` if a root is not a node or `same` is not a function; `modified` if a callback
 * splices up an ancestor of the node that it was given.
 * @example
 * equals(before, after, (a, b) => a.value.id === b.value.id);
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
