import type { TreeNode } from "../../core/node.js";
import { describe, TreeError } from "../../support/errors.js";
import type { Fields } from "../../support/kinds.js";
import { type LimitOptions, nodeCounter } from "../../support/limits.js";
import { grow } from "../unfold.js";

/** Whether `value` is an object whose fields are all there is to it: no array, `Date` or `Map`. */
export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
}

/**
 * One tree for a record, or one for each record of an array. `expand` gives a node its value, and
 * returns the record's children. Throws `invalid` for other items.
 */
export function growRecords(
  data: unknown,
  expand: (node: TreeNode<unknown>, record: Fields) => unknown,
  options: LimitOptions | undefined,
): TreeNode<unknown>[] {
  const countNode = nodeCounter(
    options,
    " Shared children count each time they appear: to go less deep, use unfold with maxDepth.",
  );
  const checkedChildren = (node: TreeNode<unknown>): Iterable<unknown> => {
    const item = node.value;
    if (isRecord(item)) return expand(node, item) as Iterable<unknown>;
    throw new TreeError(
      "invalid",
      `Each node must be a plain object, not ${describe(item)}. ${adviceFor(item, item === data)}`,
    );
  };
  const items: unknown[] = Array.isArray(data) ? data : [data];
  return Array.from(items, (item) => grow(item, checkedChildren, Infinity, countNode));
}

function adviceFor(item: unknown, isWholeInput: boolean): string {
  if (typeof item === "string" && isWholeInput) {
    return "Parse JSON text first, or use unfold for other data.";
  }
  if (typeof item !== "string" && typeof item !== "number") return "Use unfold for other data.";
  return "If that is an id, use unfold or the item functions, with a getChildren that looks it up.";
}
