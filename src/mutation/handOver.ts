import { substitute } from "../links.js";
import type { TreeNode } from "../node.js";
import { type Succeeded, Succession } from "../traversal/succession.js";

/** Gives the place of `old` to `heirs`, returns them, and leaves word for walks that are there. */
export function handOver<T>(
  old: Succeeded<T>,
  heirs: readonly TreeNode<T>[],
  bySplice: boolean,
): TreeNode<T>[] {
  const { moves, parent } = old;
  const placed: Succeeded<T>[] = substitute(old, heirs);
  if (placed.length > 0) old.succession = new Succession(moves, placed, bySplice);
  if (!parent) {
    // These have lost their parent too, and a walk must not take their subtrees for removed.
    for (const heir of placed) {
      if (!heir.isLeaf) heir.succession = new Succession(heir.moves - 1, [], bySplice);
    }
  }
  return placed;
}
