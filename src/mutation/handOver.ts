import { type DepartureKind, substitute } from "../core/links.js";
import type { TreeNode } from "../core/node.js";
import { checkRemovable } from "./frozen.js";

/** Gives the place of `old` to `heirs`, and returns them. Throws `invalid` for a frozen node. */
export function handOver<T>(
  old: TreeNode<T>,
  heirs: readonly TreeNode<T>[],
  kind: DepartureKind,
): TreeNode<T>[] {
  checkRemovable(old);
  heirs.forEach(checkRemovable);
  return substitute(old, heirs, kind);
}
