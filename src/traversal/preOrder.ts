import type { Roots, TreeNode } from "../node.js";
import { bookmark, type Bookmark, isOpen, nextAfter } from "./bookmark.js";
import { firstBelow, nextRoot, planCourse, type TraversalOptions } from "./course.js";

/**
 * Yields each node before its children: `1(2(3),4)` gives 1 2 3 4. Lazy, O(n), and safe while you
 * edit the current node or add and remove its siblings.
 *
 * @throws `modified` if another edit leaves the walk no place to go on from.
 */
export function* preOrder<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const course = planCourse(roots, options);
  let mark: Bookmark<T> | null = null;
  let node = nextRoot(course);
  while (node !== null) {
    mark = bookmark<T, Bookmark<T> | null>(course, node, mark);
    yield node;
    const open = isOpen(course, mark);
    node = open ? firstBelow(course, node) : null;
    for (; node === null && mark !== null; mark = mark.parent) node = nextAfter(course, mark, open);
  }
}

/** Depth-first search: another name for `preOrder`. */
export const dfs: typeof preOrder = preOrder;
