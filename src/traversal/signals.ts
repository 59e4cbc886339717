import type { TreeNode } from "../core/node.js";

/**
 * Return it from the `enter` callback of {@link walk} to pass over the node's children. `leave`
 * still runs for the node.
 */
export const SKIP_CHILDREN: unique symbol = /* @__PURE__ */ Symbol.for("treewright.skipChildren");

/** Return it from a callback of {@link walk} to end the walk at once. No `leave` runs after it. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for("treewright.stop");

/** A `walk` callback. Any result but `SKIP_CHILDREN` and `STOP` is ignored. */
export type Visit<T> = (node: TreeNode<T>, depth: number) => unknown;

/** Whether a callback returned `signal`. Asking for the type first spares a slow comparison. */
export function is(result: unknown, signal: symbol): boolean {
  return typeof result === "symbol" && result === signal;
}
