import { checkNode } from "../core/checkNode.js";
import type { TreeNode } from "../core/node.js";
import { isAncestorOf } from "../queries/isAncestorOf.js";
import { TreeError } from "../support/errors.js";

/** The error for a node that would become its own ancestor. */
export function cycleError(): TreeError {
  return new TreeError(
    "cycle",
    "A node cannot go inside its own subtree. Move the new parent out first, or insert a clone.",
  );
}

/** Throws `invalid` or `cycle` unless `node` may become a child of `parent`. */
export function checkInsert<T>(parent: TreeNode<T>, node: TreeNode<T>): void {
  if (checkNode(node) === checkNode(parent)) throw cycleError();
  if (node.parent !== parent && isAncestorOf(node, parent)) throw cycleError();
}

/** The parent of `reference`. Throws as `checkInsert` does for `node`, or `no-parent`. */
export function checkBeside<T>(reference: TreeNode<T>, node: TreeNode<T>): TreeNode<T> {
  const { parent } = checkNode(reference);
  if (!parent) {
    throw new TreeError(
      "no-parent",
      "Nothing can go beside a root or in its place. Edit your array of roots, or wrap the root.",
    );
  }
  checkInsert(parent, node);
  return parent;
}
