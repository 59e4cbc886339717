import type { TreeNode } from "../core/node.js";

/** A question about a node. A truthy answer is a match. */
export type Test<T> = (node: TreeNode<T>) => unknown;

/** A test that also tells the compiler what a match holds. */
export type Guard<T, N extends TreeNode<T>> = (node: TreeNode<T>) => node is N;

/** A guard's match: its own value is narrowed, and its relatives' are not. */
export type Narrowed<T, N extends TreeNode<T>> = TreeNode<T> & {
  /** The value, with the type that the guard found. */
  value: N["value"];
};
