import type { Roots, TreeNode } from "../node.js";
import { Cursor, type TraversalOptions } from "./cursor.js";
import { childrenOfMarked } from "./recovery.js";

/**
 * Yields a fresh array for each level: `1(2(4),3)` gives [1], [2, 3], [4]. Lazy, O(n). Each level
 * is read from the tree when you ask for it.
 */
export function* levels<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>[], void, undefined> {
  // It takes no step here, and only says which nodes are open.
  const cursor = new Cursor(roots, options);
  try {
    const { log, reverse } = cursor;
    for (let level = cursor.roots.reverse(), depth = 0; level.length > 0; depth++) {
      const marks = level.map((node) => ({ node, stamp: node.stamp, time: log.time }));
      yield level;
      level = [];
      for (const mark of marks)
        if (cursor.isOpen(mark, depth)) childrenOfMarked(mark, log, reverse, level);
    }
  } finally {
    cursor.close();
  }
}
