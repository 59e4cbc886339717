import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";

/**
 * Yields the node's children, in O(1) each. You may edit the current child, and add or remove its
 * siblings, by the rules of {@link preOrder}. For an array, call {@link children}.
 *
 * @throws `invalid` if `node` is not a node; `modified` if you splice up `node` itself.
 */
export function* eachChild<T>(
  node: TreeNode<T>,
  options?: {
    /** Yields the children last to first. Default false. */
    reverse?: boolean | undefined;
  },
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new Cursor(checkNode(node), { maxDepth: 1, reverse: options?.reverse });
  // The first step enters the node itself.
  cursor.step();
  while (cursor.step()) yield cursor.frame.node;
}
