import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import type { Test } from "../queries/predicates.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";

/**
 * Copies of the nodes that pass `test`, with their ancestors, as an array of roots. With
 * `keepDescendants`, a match brings its whole subtree, untested. Values are shared. O(n).
 */
export function filterTree<T>(
  roots: Roots<T>,
  test: Test<T>,
  options?: { keepDescendants?: boolean | undefined },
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
