import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { children } from "./children.js";

/**
 * The other children of the node's parent, in order. A root has none. O(siblings).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function siblings<T>(node: TreeNode<T>): TreeNode<T>[] {
  const { parent } = checkNode(node);
  return parent ? children(parent).filter((child) => child !== node) : [];
}

/**
 * How many siblings come before the node. It is 0 for every root, since a root does not know of
 * your array of roots. O(the siblings before it).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function siblingIndex<T>(node: TreeNode<T>): number {
  let index = 0;
  for (let at = checkNode(node).previousSibling; at; at = at.previousSibling) index++;
  return index;
}
