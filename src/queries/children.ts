import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { checkInteger } from "../support/checks.js";

/**
 * The node's children. The array is new, so you may edit the tree while you loop over it.
 * O(children).
 *
 * @throws `invalid` if `node` is not a node.
 */
export function children<T>(node: TreeNode<T>): TreeNode<T>[] {
  const found: TreeNode<T>[] = [];
  for (let child = checkNode(node).firstChild; child; child = child.nextSibling) found.push(child);
  return found;
}

/**
 * The child at `index`, counted from the end if negative, or null if there is none. It steps from
 * the nearer end, in O(children) at worst.
 *
 * @throws `invalid` if `node` is not a node or `index` is not an integer.
 */
export function childAt<T>(node: TreeNode<T>, index: number): TreeNode<T> | null {
  const count = checkNode(node).childCount;
  checkInteger("A child's index", index);
  const position = index < 0 ? index + count : index;
  if (position < 0 || position >= count) return null;
  let child = node.firstChild!;
  if (position < count / 2) for (let at = 0; at < position; at++) child = child.nextSibling!;
  else for (let at = count; at > position; at--) child = child.back;
  return child;
}
