import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";

/** Yields the path from its root to each node, in pre-order. One array is reused: copy to keep. */
export function* livePaths<T>(
  roots: Roots<T>,
  maxDepth?: number,
): Generator<readonly TreeNode<T>[], void, undefined> {
  const path: TreeNode<T>[] = [];
  const cursor = new Cursor(roots, { maxDepth });
  while (cursor.step()) {
    const { node, depth } = cursor.frame;
    while (path.length > depth) path.pop();
    path.push(node);
    yield path;
  }
}
