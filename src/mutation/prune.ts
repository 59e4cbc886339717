import { unlink } from "../core/links.js";
import type { Roots, TreeNode } from "../core/node.js";
import { outermostRoots } from "../core/roots.js";
import type { Test } from "../queries/predicates.js";
import { checkFunction } from "../support/checks.js";
import { SKIP_CHILDREN } from "../traversal/signals.js";
import { walk } from "../traversal/walk.js";
import { checkRemovable } from "./frozen.js";

/**
 * Removes each node that passes `test`, with its subtree, and returns the roots that remain. A root
 * may pass too, so use that result. O(n). To leave the tree as it is, use {@link filterTree}.
 *
 * All tests run before the first removal, and none runs inside a match. A root that lies inside
 * another is not treated as a root: `prune([root, root.firstChild], test)` does the same as
 * `prune(root, test)`.
 *
 * @throws `invalid` if a root is not a node, `test` is not a function, or the edit would change a
 * frozen node; `modified` if a callback splices up an ancestor of the node that it was given.
 * @example
 * roots = prune(roots, (node) => node.value.name === "node_modules");
 */
export function prune<T>(roots: Roots<T>, test: Test<T>): TreeNode<T>[] {
  checkFunction("test", test);
  const matches: TreeNode<T>[] = [];
  const remaining: TreeNode<T>[] = [];
  walk(outermostRoots(roots), (node, depth) => {
    const matched = test(node);
    if (matched) matches.push(node);
    else if (depth === 0) remaining.push(node);
    return matched ? SKIP_CHILDREN : undefined;
  });
  for (const match of matches) if (!match.isRoot) checkRemovable(match);
  for (const match of matches) unlink(match);
  return remaining;
}
