import { TreeNode } from "../core/node.js";
import { appendChildren } from "./setChildren.js";

/**
 * Makes a node and moves `children` under it, for writing a tree as a literal. O(children).
 *
 * @throws `invalid` if a child is no node or is listed twice.
 * @example
 * createNode("r", [createNode("a"), createNode("b")]);
 */
export function createNode<T>(value: T, children?: Iterable<TreeNode<NoInfer<T>>>): TreeNode<T> {
  const node = new TreeNode(value);
  return children === undefined ? node : appendChildren(node, children);
}
