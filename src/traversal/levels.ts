import type { Roots, TreeNode } from "../node.js";
import { Cursor, type TraversalOptions } from "./cursor.js";
import { MarkIndex } from "./MarkIndex.js";
import { childrenOfMarked, journalFor } from "./marks.js";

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
  for (let level = cursor.roots.splice(0).reverse(), depth = 0; level.length > 0; depth++) {
    const marks = level.map((node) => ({ node, journal: journalFor(node) }));
    yield level;
    level = [];
    const index = new MarkIndex<T>();
    for (const mark of marks) {
      const advanced = index.advance(mark);
      if (cursor.isOpen(advanced, depth)) childrenOfMarked(advanced, cursor.reverse, level);
    }
  }
}
