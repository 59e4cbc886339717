import type { TreeNode } from "../core/node.js";
import { children } from "../queries/children.js";
import { handOver } from "./handOver.js";

/**
 * Removes the node and puts its children in its place: `1(2,3(4,5),6)` without 3 is `1(2,4,5,6)`.
 * It returns the children, which become roots if the node was one. O(children).
 *
 * @throws `invalid` if `node` is not a node, or the edit would change a frozen node.
 */
export function spliceUp<T>(node: TreeNode<T>): TreeNode<T>[] {
  return handOver(node, children(node), "splice");
}
