import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";

/**
 * Yields the node's children, O(1) each. Safe while you edit the current child or add and remove
 * its siblings.
 *
 * @throws `modified` if you splice up the node itself.
 */
export function* eachChild<T>(
  node: TreeNode<T>,
  options?: { reverse?: boolean | undefined },
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(checkNode(node), { maxDepth: 1, reverse: options?.reverse });
  // The first step enters the node itself.
  cursor.step();
  while (cursor.step()) yield cursor.frame.node;
}
