import { markOf } from "../core/journal.js";
import type { Roots, TreeNode } from "../core/node.js";
import { listRoots } from "../core/roots.js";
import { childrenOfMarked } from "./marks.js";
import { isOpen, scopeOf, type TraversalOptions } from "./scope.js";

/**
 * Yields a new array for each level: `1(2(4),3)` gives `[1]`, `[2, 3]` and `[4]`. O(n) in all.
 *
 * Each level is read from the tree when you ask for it. While paused, the generator holds a record
 * of each move or removal among the nodes of the last level and their children.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form.
 */
export function* levels<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>[], void, undefined> {
  const scope = scopeOf(options);
  const reverse = !!options?.reverse;
  let level = reverse ? listRoots(roots).reverse() : listRoots(roots);
  for (let depth = 0; level.length > 0; depth++) {
    const marks = level.map(markOf);
    yield level;
    level = [];
    for (const mark of marks) {
      if (isOpen(scope, mark, depth)) childrenOfMarked(mark, reverse, level);
    }
  }
}
