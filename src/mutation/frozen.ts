// An edit writes to several nodes. If a late one were frozen, the edit would stop halfway.
import type { TreeNode } from "../core/node.js";
import { TreeError } from "../support/errors.js";

/** Throws `invalid` unless every node that taking `node` from its place writes to can be written. */
export function checkRemovable<T>(node: TreeNode<T>): void {
  checkWritable(node);
  if (node.parent === null) return;
  checkWritable(node.back);
  checkWritable(node.nextSibling ?? node.parent.firstChild!);
  checkWritable(node.parent);
}

/** The same for putting a node under `parent`, before the child `next` or else last. */
export function checkGap<T>(parent: TreeNode<T>, next: TreeNode<T> | null): void {
  const after = next ?? parent.firstChild;
  checkWritable(parent);
  if (after === null) return;
  checkWritable(after);
  checkWritable(after.back);
}

// A write that changes nothing is many times faster than `Object.isFrozen`.
function checkWritable(node: { childCount: number }): void {
  try {
    node.childCount += 0;
  } catch {
    throw new TreeError("invalid", "The edit would change a frozen node. Edit a clone.");
  }
}
