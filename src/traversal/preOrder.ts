import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";
import type { TraversalOptions } from "./scope.js";

/**
 * Yields each node before its children: `1(2(3),4)` gives 1 2 3 4. Lazy, O(n), and safe while you
 * edit the current node or add and remove its siblings.
 *
 * @throws `modified` if you splice up an ancestor of the current node.
 */
export function* preOrder<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(roots, options);
  while (cursor.step()) yield cursor.frame.node;
}

/** Depth-first search: another name for `preOrder`. */
export const dfs: typeof preOrder = preOrder;
