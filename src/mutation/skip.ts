import type { Roots, TreeNode } from "../core/node.js";
import { outermostRoots } from "../core/roots.js";
import { children } from "../queries/children.js";
import type { Test } from "../queries/predicates.js";
import { checkFunction } from "../support/checks.js";
import { walk } from "../traversal/walk.js";
import { checkRemovable } from "./frozen.js";
import { spliceUp } from "./spliceUp.js";

/**
 * Removes each node that passes `test`, puts its children in its place, and returns the resulting
 * roots. A root may pass too, so use that result. O(n).
 *
 * All tests run before the first removal. A root that lies inside another is not treated as a root.
 *
 * @throws `invalid` if a root is not a node, `test` is not a function, or the edit would change a
 * frozen node; `modified` if a callback splices up an ancestor of the node that it was given.
 * @example
 * skip(root, (node) => node.value === "b"); // r(a,b(x,y),c) becomes r(a,x,y,c)
 */
export function skip<T>(roots: Roots<T>, test: Test<T>): TreeNode<T>[] {
  checkFunction("test", test);
  const matches: TreeNode<T>[] = [];
  const newRoots: TreeNode<T>[] = [];
  let newRootDepth = Infinity;
  walk(outermostRoots(roots), (node, depth) => {
    const isInsideNewRoot = depth > newRootDepth;
    if (!isInsideNewRoot) newRootDepth = Infinity;
    if (test(node)) matches.push(node);
    else if (!isInsideNewRoot) {
      newRoots.push(node);
      newRootDepth = depth;
    }
  });
  for (const match of matches) [match].concat(children(match)).forEach(checkRemovable);
  // From the top, so that each node moves once. From the bottom, a comb's leaves would move again
  // for every match above them.
  for (const match of matches) spliceUp(match);
  return newRoots;
}
