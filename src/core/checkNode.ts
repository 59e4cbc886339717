import { isList } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import type { TreeNode } from "./node.js";

/** Whether `value` is a node, from any copy of the package. */
export function isNode(value: unknown): value is TreeNode<unknown> {
  // A getter and a link: user data may have an `isRoot`, and a spread copy has the links.
  const node = value as Partial<TreeNode<unknown>> | null | undefined;
  return node?.isRoot !== undefined && node.back !== undefined;
}

/** Returns `node`, or throws `invalid` if it is none. */
export function checkNode<T>(node: TreeNode<T>): TreeNode<T> {
  if (isNode(node)) return node;
  throw new TreeError("invalid", `Expected a TreeNode, not ${describeNonNode(node)}.`);
}

/** What came in place of a node, and what to do about it. */
function describeNonNode(value: unknown): string {
  if (value === null || value === undefined) return `${value}. A search may have found nothing`;
  if (isList(value)) return "an array or other list. Pass one root";
  if (typeof value === "object")
    return "plain data. Use fromNested, fromJSON or the item functions; addChild takes a value";
  return `${describe(value)}. addChild takes a value`;
}
