import type { Roots, TreeNode } from "../node.js";
import { bookmark, type Bookmark, isKept, isOpen, nextAfter } from "./bookmark.js";
import { type Course, firstBelow, nextRoot, planCourse, type TraversalOptions } from "./course.js";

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
  const course = planCourse(roots, options);
  let mark = sink(course, nextRoot(course), null);
  while (mark !== null) {
    // The neighbours may have changed while the walk was below.
    if (mark.node.moves === mark.moves) mark = bookmark(course, mark.node, mark.parent);
    if (isKept(mark)) yield mark.node;
    mark = sink(course, nextAfter(course, mark, false), mark.parent);
  }
}

/**
 * Follows first children down from `top` for as long as the course allows, and returns the last
 * bookmark made. Without a `top`, that is `parent`.
 */
export function sink<T>(
  course: Course<T>,
  top: TreeNode<T> | null,
  parent: Bookmark<T> | null,
): Bookmark<T> | null {
  let mark = parent;
  for (
    let node = top;
    node !== null;
    node = isOpen(course, mark) ? firstBelow(course, node) : null
  ) {
    mark = bookmark(course, node, mark);
  }
  return mark;
}
