import type { TreeNode } from "../core/node.js";
import { children } from "../queries/children.js";
import { handOver } from "./handOver.js";

/**
 * Removes the node and puts its children in its place: `1(2,3(4,5),6)` without 3 is `1(2,4,5,6)`.
 * Returns the children, which for a root are a forest. O(children).
 */
export function spliceUp<T>(node: TreeNode<T>): TreeNode<T>[] {
  return handOver(node, children(node), "splice");
}
