import { isList } from "../support/checks.js";
import { checkNode, isNode } from "./checkNode.js";
import type { Roots, TreeNode } from "./node.js";

/** The roots as a fresh array. Throws `invalid` if one is no node. */
export function listRoots<T>(roots: Roots<T>): TreeNode<T>[] {
  // A subclass may be iterable, and is still one node.
  const isForest = isList(roots) && !isNode(roots);
  return (isForest ? [...(roots as Iterable<TreeNode<T>>)] : [roots]).map(checkNode);
}

/** The roots without repeats, and without those that lie inside another. Linear. */
export function outermostRoots<T>(roots: Roots<T>): TreeNode<T>[] {
  const listed = new Set(listRoots(roots));
  if (listed.size < 2) return [...listed];
  // Roots that share ancestors share the answer, so no ancestor is climbed past twice.
  const isCovered = new Map<TreeNode<T>, boolean>();
  return [...listed].filter((root) => {
    const climbed: TreeNode<T>[] = [];
    let above = root.parent;
    for (; above && !listed.has(above) && !isCovered.has(above); above = above.parent) {
      climbed.push(above);
    }
    const covered = above !== null && (isCovered.get(above) ?? true);
    for (const ancestor of climbed) isCovered.set(ancestor, covered);
    return !covered;
  });
}
