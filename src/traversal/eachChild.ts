import { checkNode } from "../checks.js";
import type { TreeNode } from "../node.js";
import { bookmark, nextAfter } from "./bookmark.js";
import { firstBelow, planCourse } from "./course.js";

/**
 * Yields the node's children, O(1) each. Safe while you edit the current child or add and remove
 * its siblings.
 *
 * @throws `modified` if a child and both its neighbours go at once.
 */
export function* eachChild<T>(
  node: TreeNode<T>,
  { reverse }: { reverse?: boolean | undefined } = {},
): Generator<TreeNode<T>, void, undefined> {
  const course = planCourse<T>([], { reverse });
  const parent = bookmark(course, checkNode(node), null);
  for (let child = firstBelow(course, node); child !== null;) {
    const mark = bookmark(course, child, parent);
    yield child;
    child = nextAfter(course, mark, false);
  }
}
