// Every insert is also a move: it takes the node, with its subtree, from wherever it was.
import { checkNode } from "../core/checkNode.js";
import { isAt, relink } from "../core/links.js";
import type { TreeNode } from "../core/node.js";
import { childAt } from "../queries/children.js";
import { siblingIndex } from "../queries/siblings.js";
import { checkIndex } from "../support/checks.js";
import { checkGap, checkRemovable } from "./frozen.js";
import { checkBeside, checkInsert } from "./guards.js";

/**
 * Moves `node`, with its subtree, from wherever it was to be the last child of `parent`, and
 * returns it. O(1) for a leaf, and at most the new depth for a subtree.
 *
 * @throws `cycle` if `parent` is `node` or inside it; `invalid` if a node to change is frozen.
 */
export function appendChild<T>(parent: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  checkInsert(parent, node);
  return move(parent, node, null);
}

/**
 * Moves `node` to be the first child of `parent`, and returns it. Costs what {@link appendChild}
 * does.
 *
 * @throws `cycle` if `parent` is `node` or inside it; `invalid` if a node to change is frozen.
 */
export function prependChild<T>(parent: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  checkInsert(parent, node);
  return move(parent, node, parent.firstChild);
}

/**
 * Moves `node` so that it ends up as child number `index` of `parent`, and returns it. If it is a
 * child of `parent` already, `index` is counted without it. O(children), plus what {@link
 * appendChild} costs.
 *
 * @throws `invalid` if `index` is out of range, or a node to change is frozen; `cycle` if `parent`
 * is `node` or inside it.
 */
export function insertChildAt<T>(
  parent: TreeNode<T>,
  index: number,
  node: TreeNode<NoInfer<T>>,
): TreeNode<T> {
  checkInsert(parent, node);
  const isChild = node.parent === parent;
  checkIndex(index, parent.childCount - (isChild ? 1 : 0), isChild);
  const movesAhead = isChild && siblingIndex(node) < index;
  return move(parent, node, childAt(parent, movesAhead ? index + 1 : index));
}

/**
 * Moves `node` to just before `reference`, and returns it. If they are the same node, nothing
 * changes. Costs what {@link appendChild} does.
 *
 * @throws `no-parent` if `reference` is a root; `cycle` if it is inside `node`; `invalid` if a node
 * to change is frozen.
 */
export function insertBefore<T>(reference: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  if (checkNode(node) === reference) return node;
  return move(checkBeside(reference, node), node, reference);
}

/**
 * Moves `node` to just after `reference`, and returns it. If they are the same node, nothing
 * changes. Costs what {@link appendChild} does.
 *
 * @throws `no-parent` if `reference` is a root; `cycle` if it is inside `node`; `invalid` if a node
 * to change is frozen.
 */
export function insertAfter<T>(reference: TreeNode<T>, node: TreeNode<NoInfer<T>>): TreeNode<T> {
  if (checkNode(node) === reference) return node;
  return move(checkBeside(reference, node), node, reference.nextSibling);
}

function move<T>(parent: TreeNode<T>, node: TreeNode<T>, next: TreeNode<T> | null): TreeNode<T> {
  if (isAt(parent, node, next)) return node;
  checkRemovable(node);
  checkGap(parent, next);
  return relink(parent, node, next);
}
