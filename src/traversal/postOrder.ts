import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";
import { isKept } from "./marks.js";
import type { TraversalOptions } from "./scope.js";

/**
 * Yields each node after its children: `1(2(3),4)` gives 3 2 4 1. It is lazy, and O(n) in all. You
 * may edit the tree meanwhile, by the rules of {@link preOrder}.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if you
 * splice up an ancestor of the current node.
 */
export function* postOrder<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(roots, options, true);
  while (cursor.step()) if (!cursor.isEntering && isKept(cursor.frame)) yield cursor.frame.node;
}
