import type { TreeNode } from "../core/node.js";

/** Yields the node's ancestors, nearest first. The caller may splice up the one that it is given. */
export function* climb<T>(node: TreeNode<T>): Generator<TreeNode<T>, void, undefined> {
  for (let below = node, above = node.parent; above; above = below.parent) {
    yield above;
    const isSpliced = above.isRoot && above.isLeaf;
    if (!isSpliced) below = above;
  }
}
