// An interface, since the bundled declarations would export a class as a value too.
import type { TreeNode } from "../core/node.js";
import type { Guard, Narrowed, Test } from "../queries/predicates.js";

/**
 * Nodes in the order first met, each once. It is lazy and immutable: each iteration reads the tree
 * afresh, in time linear in the nodes that each step touches. It can stand wherever `Roots` can.
 */
export interface NodeSelection<T, N extends TreeNode<T> = TreeNode<T>> extends Iterable<N> {
  [Symbol.iterator](): Iterator<N>;

  /** The parents. Like every upward step, it may leave the starting subtree. */
  parent(): NodeSelection<T>;

  /** The children. */
  children(): NodeSelection<T>;

  /** The ancestors that pass `test`, nearest first. */
  ancestors<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  ancestors(test?: Test<T>): NodeSelection<T>;

  /** For each node, the nearest ancestor that passes `test`. */
  findAncestor<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  findAncestor(test: Test<T>): NodeSelection<T>;

  /** The descendants that pass `test`, in pre-order. */
  descendants<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  descendants(test?: Test<T>): NodeSelection<T>;

  /** The selected nodes that pass `test`. */
  filter<M extends N>(test: (node: N) => node is M): NodeSelection<T, N & Narrowed<T, M>>;
  filter(test: (node: N) => unknown): NodeSelection<T, N>;

  /** Calls `visit` now, on a snapshot, so it may edit freely. Returns this selection. */
  each(visit: (node: N) => unknown): this;

  /** The first node, or null. Reads no further. */
  first(): N | null;

  /** The nodes' values. */
  values(): N["value"][];

  /** The nodes. */
  toArray(): N[];
}
