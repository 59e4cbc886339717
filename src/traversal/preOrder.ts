import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";
import type { TraversalOptions } from "./scope.js";

/**
 * Yields each node before its children: `1(2(3),4)` gives 1 2 3 4. O(n). Like every generator here,
 * it checks its arguments at the first step, and does no work past the node at which you stop.
 *
 * **Editing during a walk.** You may edit the current node in any way, as often as you like, and
 * you may add or remove its siblings. The nodes that you did not touch are each visited once. The
 * same holds in {@link postOrder}, {@link bfs}, {@link eachChild} and {@link walk}. On
 * `r(a,b(b1,b2),c,d)`:
 *
 * | While at | Edit                                          | Visited           |
 * | -------- | --------------------------------------------- | ----------------- |
 * | b        | remove b                                      | r a b c d         |
 * | a        | remove b                                      | r a c d           |
 * | b        | remove b and c                                | r a b d           |
 * | a        | insert x after a, or under it                 | r a x b b1 b2 c d |
 * | b        | `spliceUp`, `wrap`, or move b to another tree | r a b b1 b2 c d   |
 * | b        | replace b with z                              | r a b c d         |
 * | c        | move c after d                                | r a b b1 b2 c d c |
 * | c        | move d before c                               | r a b b1 b2 c     |
 *
 * - A walk goes on from where its node stood. A node that lands ahead of it is visited, even for a
 *   second time. A node that lands behind it is not.
 * - What takes the current node's place is not visited. That is whatever you put before its old
 *   next sibling, once you remove or move it: with `replace`, `wrap`, or
 *   `insertAfter(b, x); remove(b)`. So write a work queue as `while (queue.firstChild)`, and not as
 *   a walk.
 * - `spliceUp` keeps the children in the walk. The exception is a root that you passed in and whose
 *   turn has not come. It is taken as it is then, without children.
 * - Sort children while you are at their parent. Sorting the current node's siblings starts them
 *   over, unless none was still to come.
 * - Add children before the walk moves on. In pre-order and `bfs`, a node's children are read after
 *   your visit to it.
 * - Removing does not recall what has begun. The walk may finish the subtree of an ancestor that
 *   you remove, and it visits every root that you passed in.
 *
 * Whatever you edit, no walk quietly loses a node that stayed in place, nor does any function that
 * takes a callback. To restructure a tree, list the nodes with {@link findAll} first.
 *
 * **Memory.** A walk learns of edits from a record of each move and removal, and lets go of a
 * record once it has read it. A paused generator reads nothing. So it holds memory for each later
 * move or removal among the nodes that it is in, and keeps the removed nodes alive, until it is
 * finished or dropped. Do not keep a half-used one while the tree goes on changing.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if you
 * splice up an ancestor of the current node.
 */
export function* preOrder<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(roots, options);
  while (cursor.step()) yield cursor.frame.node;
}

/** Depth-first search: another name for {@link preOrder}, with its options, cost and errors. */
export const dfs: typeof preOrder = preOrder;
