import type { Roots, TreeNode } from "../node.js";
import { Cursor, type TraversalOptions } from "./cursor.js";
import { isKept } from "./recovery.js";

/**
 * Yields each node after its children: `1(2(3),4)` gives 3 2 4 1. Lazy, O(n), and as safe to edit
 * in as `preOrder`.
 *
 * @throws `modified` if an edit leaves the walk no place to go on from.
 */
export function* postOrder<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(roots, options, true);
  try {
    while (cursor.step())
      if (!cursor.isEntering && isKept(cursor.frame, cursor.log)) yield cursor.frame.node;
  } finally {
    cursor.close();
  }
}
