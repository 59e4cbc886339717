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
 * Sorts the node's children in place, and returns the node. The sort is stable, and a result of NaN
 * is a tie, as for arrays. O(k log k) for k children.
 *
 * @throws `invalid` if `node` is not a node, `compare` does not return a number, or the edit would
 * change a frozen node; `modified` if `compare` adds or removes children.
 */
export function sortChildren<T>(node: TreeNode<T>, compare: CompareNodes<T>): TreeNode<T> {
  reorder([[node, children(node).sort(checked(compare))]]);
  return node;
}

/**
 * Sorts the children of every node in place, and returns the roots in a new, sorted array. The sort
 * is stable, and a result of NaN is a tie, as for arrays. O(n log k), where k is the most siblings.
 *
 * All comparisons run before the first node moves. A root that lies inside another is not treated
 * as a root.
 *
 * @throws `invalid` if a root is not a node, `compare` does not return a number, or the edit would
 * change a frozen node; `modified` if `compare` adds or removes children.
 * @example
 * const { compare } = new Intl.Collator(undefined, { numeric: true });
 * roots = sortTree(roots, (a, b) => compare(a.value.name, b.value.name));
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
