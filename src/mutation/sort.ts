import { rearrange } from "../core/links.js";
import type { Roots, TreeNode } from "../core/node.js";
import { outermostRoots } from "../core/roots.js";
import { children } from "../queries/children.js";
import { checkFunction } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { walk } from "../traversal/walk.js";
import { checkRemovable } from "./frozen.js";

type CompareNodes<T> = (a: TreeNode<T>, b: TreeNode<T>) => number;
type Plan<T> = [parent: TreeNode<T>, sorted: TreeNode<T>[]];

/**
 * Sorts the node's children in place, stably, and returns the node. O(k log k) for k children.
 *
 * @throws `invalid` if `compare` returns no number.
 */
export function sortChildren<T>(node: TreeNode<T>, compare: CompareNodes<T>): TreeNode<T> {
  reorder([[node, children(node).sort(checked(compare))]]);
  return node;
}

/**
 * Sorts the children of every node in place, stably, and returns the roots in a sorted array.
 * All comparisons run before the first node moves. O(n log n).
 *
 * @throws `invalid` if `compare` returns no number.
 */
export function sortTree<T>(roots: Roots<T>, compare: CompareNodes<T>): TreeNode<T>[] {
  const order = checked(compare);
  const tops = outermostRoots(roots).sort(order);
  const plans: Plan<T>[] = [];
  walk(tops, (node) => {
    if (node.childCount > 1) plans.push([node, children(node).sort(order)]);
  });
  reorder(plans);
  return tops;
}

/** Refuses `a > b` as a comparator, which sorts wrongly without a word. NaN ties, as for arrays. */
function checked<T>(compare: CompareNodes<T>): CompareNodes<T> {
  checkFunction("compare", compare);
  return (a, b) => {
    const order: unknown = compare(a, b);
    if (typeof order === "number") return order;
    throw new TreeError("invalid", `compare must return a number, not ${describe(order)}.`);
  };
}

function reorder<T>(plans: Plan<T>[]): void {
  const needed = plans.filter(([, sorted]) =>
    sorted.some((child, index) => child.nextSibling !== (sorted[index + 1] ?? null)),
  );
  for (const [parent, sorted] of needed) {
    if (sorted.length !== parent.childCount || sorted.some((child) => child.parent !== parent)) {
      throw new TreeError("modified", "compare edited the tree. Edit it before or after the sort.");
    }
    sorted.forEach(checkRemovable);
  }
  for (const [parent, sorted] of needed) rearrange(parent, sorted);
}
