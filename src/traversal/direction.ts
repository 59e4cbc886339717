import type { TreeNode } from "../core/node.js";

/** The child that comes first in a walk's direction. */
export function firstBelow<T>(node: TreeNode<T>, reverse: boolean): TreeNode<T> | null {
  return reverse === true ? node.lastChild : node.firstChild;
}

/** The sibling that comes next in a walk's direction. */
export function nextBeside<T>(node: TreeNode<T>, reverse: boolean): TreeNode<T> | null {
  return reverse === true ? node.previousSibling : node.nextSibling;
}
