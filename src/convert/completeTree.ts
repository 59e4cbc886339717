import { link } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkCount, checkList } from "../support/checks.js";
import { type LimitOptions, nodeCounter } from "../support/limits.js";

/** What `completeTree` takes. */
export interface CompleteTreeOptions extends LimitOptions {
  /** How many children a node gets before the next node gets any. Default 2, for a binary tree. */
  arity?: number | undefined;
}

/**
 * A tree filled level by level, from left to right. Null for no values. O(n).
 *
 * @throws `invalid` unless `arity` is a positive integer; `limit` past `maxNodes`.
 * @example
 * completeTree([1, 2, 3, 4, 5]); // 1(2(4,5),3)
 * completeTree([1, 2, 3, 4, 5], { arity: 3 }); // 1(2(5),3,4)
 */
export function completeTree<T>(
  values: Iterable<T>,
  options?: CompleteTreeOptions,
): TreeNode<T> | null {
  const { arity = 2 } = options ?? {};
  checkCount("arity", arity, 1);
  if (typeof values !== "string") checkList("values", values);
  const countNode = nodeCounter(options);
  const nodes: TreeNode<T>[] = [];
  for (const value of values) {
    countNode();
    const node = new TreeNode(value);
    if (nodes.length > 0) link(nodes[Math.floor((nodes.length - 1) / arity)]!, node, null);
    nodes.push(node);
  }
  return nodes[0] ?? null;
}
