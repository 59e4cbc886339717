import type { Roots, TreeNode } from "../node.js";
import { type Bookmark, isKept, nextAfter } from "./bookmark.js";
import { nextRoot, planCourse } from "./course.js";
import { sink } from "./postOrder.js";

/**
 * Yields the first child's subtree, then the node, then the other children's subtrees:
 * `2(1,3,4)` gives 1 2 3 4. Lazy, O(n).
 *
 * @throws `modified` if an edit leaves the walk no place to go on from.
 */
export function* inOrder<T>(roots: Roots<T>): Generator<TreeNode<T>, void, undefined> {
  const course = planCourse(roots);
  // The ancestors that have had their turn, and are now walking their later children.
  const served: Bookmark<T>[] = [];
  let mark = sink(course, nextRoot(course), null);
  while (mark) {
    if (mark === served.at(-1)) served.pop();
    else yield mark.node;
    const { parent } = mark;
    if (parent && parent !== served.at(-1)) {
      served.push(parent);
      if (isKept(parent)) yield parent.node;
    }
    mark = sink(course, nextAfter(course, mark, false), parent);
  }
}
