import type { TreeJSON, TreeNode } from "../../core/node.js";
import { TreeError } from "../../support/errors.js";
import type { Fields } from "../../support/kinds.js";
import type { LimitOptions } from "../../support/limits.js";
import { spellOut } from "../../support/spelling.js";
import { growRecords, isRecord } from "./records.js";

/**
 * The inverse of `toJSON`: roots for parsed `{ value, children? }` data, or for an array of it.
 * Checks the shape, but not the values. O(n).
 *
 * @throws `invalid` for any other shape; `cycle` for an object inside itself; `limit` past `maxNodes`.
 * @example
 * const [root] = fromJSON<string>(JSON.parse(text));
 */
export function fromJSON<T>(data: TreeJSON<T>, options?: LimitOptions): [TreeNode<T>];
/** The same for an array, which gives a root for each entry. */
export function fromJSON<T>(data: readonly TreeJSON<T>[], options?: LimitOptions): TreeNode<T>[];
/** The same for data whose type is not known. `T` is taken on trust. */
export function fromJSON<T = unknown>(data: unknown, options?: LimitOptions): TreeNode<T>[];
export function fromJSON(data: unknown, options?: LimitOptions): TreeNode<unknown>[] {
  const expand = (node: TreeNode<unknown>, record: Fields): unknown => {
    node.value = record.value;
    return checkedChildren(record);
  };
  return growRecords(data, expand, options);
}

// `value` may be missing, because JSON.stringify leaves out undefined.
function checkedChildren(record: Fields): unknown {
  const stray = Object.keys(record).find((key) => key !== "value" && key !== "children");
  if (stray !== undefined) throw wrongShape(`a field ${spellOut(stray)}`);
  const { children = [] } = record;
  if (!Array.isArray(children)) throw wrongShape(`${spellOut(children)} as its children`);
  const index = children.findIndex((child) => !isRecord(child));
  if (index >= 0) throw wrongShape(`${spellOut(children[index])} as child ${index}`);
  return children;
}

function wrongShape(found: string): TreeError {
  return new TreeError(
    "invalid",
    `Expected { value, children? }, but a node has ${found}. For other objects, use fromNested.`,
  );
}
