import type { Roots, TreeNode } from "../core/node.js";
import { livePaths } from "../traversal/livePaths.js";

/**
 * Yields each path from a root to a leaf, as a new array of nodes: `1(2(3),4)` gives `[1, 2, 3]`
 * and `[1, 4]`. It is lazy, and linear in the paths' total length.
 *
 * @throws `invalid` if a root is not a node; `modified` if you splice up an ancestor of the current
 * leaf.
 */
export function* snakePaths<T>(roots: Roots<T>): Generator<TreeNode<T>[], void, undefined> {
  for (const path of livePaths(roots)) if (path.at(-1)!.isLeaf) yield path.slice();
}
