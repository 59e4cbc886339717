import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import type { Test } from "../queries/predicates.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * Copies the nodes that pass `test`, with their ancestors, and returns the copies as an array of
 * roots. The array is empty if nothing passes. The copies are plain `TreeNode`s that share the
 * values, and the tree stays as it is. O(n).
 *
 * @throws `invalid` if a root is not a node or `test` is not a function; `modified` if a callback
 * splices up an ancestor of the node that it was given.
 * @example
 * filterTree(roots, (node) => node.value.name.includes(query), { keepDescendants: true });
 */
export function filterTree<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: {
    /** Whether a match brings its whole subtree, which is then not tested. Default false. */
    keepDescendants?: boolean | undefined;
  },
): TreeNode<T>[] {
  checkFunction("test", test);
  const kept: TreeNode<T>[] = [];
  const path: { copy: TreeNode<T>; matched: boolean }[] = [];
  walk(roots, {
    enter(node) {
      const matched = !!((options?.keepDescendants && path.at(-1)?.matched) || test(node));
      path.push({ copy: new TreeNode(node.value), matched });
    },
    leave() {
      const { copy, matched } = path.pop()!;
      if (!matched && copy.isLeaf) return;
      const parent = path.at(-1);
      if (parent) link(parent.copy, copy, null);
      else kept.push(copy);
    },
  });
  return kept;
}
