import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";
import { preOrder } from "./preOrder.js";

/** Yields the path from its root to each node, in pre-order. One array is reused: copy to keep. */
export function* livePaths<T>(
  roots: Roots<T>,
  maxDepth?: number,
): Generator<readonly TreeNode<T>[], void, undefined> {
  for (const root of listRoots(roots)) {
    const path: TreeNode<T>[] = [];
    for (const node of preOrder(root, { maxDepth })) {
      while (path.length > 0 && path.at(-1) !== node.parent) path.pop();
      path.push(node);
      yield path;
    }
  }
}
