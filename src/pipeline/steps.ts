// The steps of a selection, from nodes to nodes. Each goes over any part of a tree once, however
// much its input overlaps.
import type { TreeNode } from "../core/node.js";
import type { Test } from "../queries/predicates.js";
import { climb } from "../traversal/climb.js";
import { eachChild } from "../traversal/eachChild.js";
import { preOrder } from "../traversal/preOrder.js";

type Nodes<T> = Iterable<TreeNode<T>>;

/** Adds `item`, and says whether it was new. */
function addIfNew<T>(met: Set<T>, item: T): boolean {
  if (met.has(item)) return false;
  met.add(item);
  return true;
}

/** The nodes that pass `test`, each once. */
export function* distinct<T>(nodes: Nodes<T>, test?: Test<T>): Generator<TreeNode<T>> {
  const met = new Set<TreeNode<T>>();
  for (const node of nodes) {
    if (!addIfNew(met, node)) continue;
    if (!test || test(node)) yield node;
  }
}

/** The parent of each node that has one. */
export function* parentsOf<T>(nodes: Nodes<T>): Nodes<T> {
  for (const { parent } of nodes) if (parent) yield parent;
}

/** The children of each node. */
export function* childrenOf<T>(nodes: Nodes<T>): Nodes<T> {
  for (const node of nodes) yield* eachChild(node);
}

/** The ancestors of each node, or with `nearest` only the first that passes it. */
export function* ancestorsOf<T>(nodes: Nodes<T>, nearest?: Test<T>): Nodes<T> {
  const climbed = new Set<TreeNode<T>>();
  for (const node of nodes) {
    for (const above of climb(node)) {
      if (!addIfNew(climbed, above)) break;
      if (nearest && !nearest(above)) continue;
      yield above;
      if (nearest) break;
    }
  }
}

/** The descendants of each node, in pre-order. */
export function* descendantsOf<T>(nodes: Nodes<T>): Nodes<T> {
  const opened = new Set<TreeNode<T>>();
  // A leaf is always open: it may be a node whose children `spliceUp` has just lifted.
  const options = { descend: (node: TreeNode<T>) => node.isLeaf || addIfNew(opened, node) };
  for (const top of nodes) {
    for (const node of preOrder(top, options)) if (node !== top) yield node;
  }
}
