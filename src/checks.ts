// Argument checks, for callers that the compiler cannot see.
import { describe, TreeError } from "./errors.js";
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

/** Throws `invalid` unless the option `name` is an integer from `min` up, or Infinity. */
export function checkCount(name: string, count: number, min: number): void {
  if (!((Number.isInteger(count) || count === Infinity) && count >= min)) {
    throw new TreeError(
      "invalid",
      `${name} must be an integer from ${min} up, not ${describe(count)}.`,
    );
  }
}

/** Throws `invalid` unless the argument `name` is an integer. */
export function checkInteger(name: string, value: number): void {
  if (!Number.isInteger(value)) {
    throw new TreeError("invalid", `${name} must be an integer, not ${describe(value)}.`);
  }
}

/** Throws `invalid` unless `index` is an integer from 0 to `last`. */
export function checkIndex(index: unknown, last: number): asserts index is number {
  if (typeof index !== "number" || !Number.isInteger(index) || index < 0 || index > last) {
    throw new TreeError("invalid", `index must be from 0 to ${last}, not ${describe(index)}.`);
  }
}

/** Throws `invalid` unless the argument `name` is a function. */
export function checkFunction(name: string, callback: unknown): void {
  if (typeof callback !== "function") {
    throw new TreeError("invalid", `${name} must be a function, not ${describe(callback)}.`);
  }
}

/** Throws `invalid` unless the option `name` is one of `choices`. */
export function checkChoice(name: string, choice: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(choice)) {
    const allowed = choices.map(describe).join(" or ");
    throw new TreeError("invalid", `${name} must be ${allowed}, not ${describe(choice)}.`);
  }
}

/** Whether `value` is an iterable other than a string, which is never meant as a list. */
export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && !!value && Symbol.iterator in value;
}

/** Throws `invalid` unless the argument `name` is a list. */
export function checkList(name: string, list: unknown): void {
  if (!isList(list)) {
    throw new TreeError("invalid", `${name} must be an array or iterable, not ${describe(list)}.`);
  }
}
