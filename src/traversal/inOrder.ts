import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";
import { isKept } from "./marks.js";

/**
 * Yields the first child's subtree, then the node, then the other children's subtrees: `2(1,3,4)`
 * gives 1 2 3 4. It is lazy, and O(n) in all.
 *
 * @throws `invalid` if a root is not a node; `modified` if you splice up the current node or one of
 * its ancestors, since the walk may be among the children of either.
 */
export function* inOrder<T>(roots: Roots<T>): Generator<TreeNode<T>, void, undefined> {
  // For each depth, whether the node there has had its turn.
  const isDone: boolean[] = [];
  const cursor = new Cursor(roots, undefined, true);
  while (cursor.step()) {
    const { node, depth, up } = cursor.frame;
    if (cursor.isEntering) {
      isDone[depth] = false;
      continue;
    }
    if (!isDone[depth]) yield node;
    if (up && !isDone[up.depth] && isKept(up)) yield up.node;
    if (up) isDone[up.depth] = true;
  }
}
