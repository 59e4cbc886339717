import { substitute } from "../links.js";
import type { TreeNode } from "../node.js";
import { logHandover } from "../traversal/recovery.js";
import { checkRemovable } from "./frozen.js";

/** Gives the place of `old` to `heirs`, returns them, and tells the walks that are open. */
export function handOver<T>(
  old: TreeNode<T>,
  heirs: readonly TreeNode<T>[],
  isSplice: boolean,
): TreeNode<T>[] {
  checkRemovable(old);
  heirs.forEach(checkRemovable);
  const departure = { stamp: old.stamp, hadParent: !old.isRoot, isSplice };
  const placed = substitute(old, heirs, isSplice);
  logHandover(old, placed, departure);
  return placed;
}
