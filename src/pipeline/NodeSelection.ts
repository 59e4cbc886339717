// An interface, since the bundled declarations would export a class as a value too.
import type { TreeNode } from "../core/node.js";
import type { Guard, Narrowed, Test } from "../queries/predicates.js";

/**
 * The nodes that a chain from {@link select} has found, each once, in the order in which they were
 * first found. You can pass it to any function that takes roots.
 *
 * Each step gives a new selection, and takes O(n) at most, even if the selected nodes lie inside
 * each other. A selection is lazy: each ending, such as `toArray` or a loop, runs the whole chain
 * again on the tree as it is then. Keep the result of `toArray` if you want it fixed.
 *
 * A method throws `invalid` at once if its callback is not a function.
 */
export interface NodeSelection<T, N extends TreeNode<T> = TreeNode<T>> extends Iterable<N> {
  /** Runs the chain, and yields the nodes as it finds them. */
  [Symbol.iterator](): Iterator<N>;

  /** Selects the parents. Like every upward step, it may leave the subtree that you started in. */
  parent(): NodeSelection<T>;

  /** Selects the children. */
  children(): NodeSelection<T>;

  /** Selects the ancestors that pass a type guard, nearest first, and narrows their values. */
  ancestors<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  /** Selects all the ancestors, or those that pass `test`, nearest first. */
  ancestors(test?: Test<T>): NodeSelection<T>;

  /** Selects each node's nearest ancestor that passes a type guard, and narrows its value. */
  findAncestor<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  /** Selects each node's nearest ancestor that passes `test`. */
  findAncestor(test: Test<T>): NodeSelection<T>;

  /** Selects the descendants that pass a type guard, in pre-order, and narrows their values. */
  descendants<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  /**
   * Selects all the descendants, or those that pass `test`, in pre-order. The search goes on below
   * a node that fails the test.
   */
  descendants(test?: Test<T>): NodeSelection<T>;

  /** Keeps the selected nodes that pass a type guard, and narrows their values. */
  filter<M extends N>(test: (node: N) => node is M): NodeSelection<T, N & Narrowed<T, M>>;
  /** Keeps the selected nodes that pass `test`. */
  filter(test: (node: N) => unknown): NodeSelection<T, N>;

  /**
   * Lists the nodes now, and then calls `visit` on each, so `visit` may edit the tree freely.
   * Returns this selection.
   */
  each(visit: (node: N) => unknown): this;

  /** The first node, or null. The chain runs no further than that node. */
  first(): N | null;

  /** Runs the chain, and gives the nodes' values as a new array. */
  values(): N["value"][];

  /** Runs the chain, and gives the nodes as a new array. */
  toArray(): N[];
}
