import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { children } from "./children.js";

/** The other children of the node's parent, in order. O(siblings). */
export function siblings<T>(node: TreeNode<T>): TreeNode<T>[] {
  const { parent } = checkNode(node);
  return parent ? children(parent).filter((child) => child !== node) : [];
}

/** How many siblings come before the node; 0 for a root. O(the answer). */
export function siblingIndex<T>(node: TreeNode<T>): number {
  let index = 0;
  for (let at = checkNode(node).previousSibling; at; at = at.previousSibling) index++;
  return index;
}
