import { isNode } from "../checks.js";
import { describe, TreeError } from "../errors.js";
import { fieldReader } from "../fields.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";
import { fold } from "../transform/fold.js";
import type { Nested } from "./nestedTypes.js";
import { checkChildrenKey, type Fields, isRecord } from "./records.js";

/** What `toNested` takes. */
export interface ToNestedOptions<K> {
  /** The property to list an object's children in. Default `"children"`. */
  children?: K | undefined;
}

/**
 * The inverse of `fromNested`: a shallow copy of each value, with the children added to all but the
 * leaves. One node gives one object, and a forest an array. O(n).
 *
 * @throws `invalid` if a value is no object, or has something in the children's property already.
 */
export function toNested<T extends object, K extends PropertyKey = "children">(
  root: TreeNode<T>,
  options?: ToNestedOptions<K>,
): Nested<T, K>;
export function toNested<T extends object, K extends PropertyKey = "children">(
  roots: Iterable<TreeNode<T>>,
  options?: ToNestedOptions<K>,
): Nested<T, K>[];
export function toNested<T extends object, K extends PropertyKey = "children">(
  roots: Roots<T>,
  options?: ToNestedOptions<K>,
): Nested<T, K> | Nested<T, K>[];
export function toNested(
  roots: Roots<unknown>,
  options: ToNestedOptions<PropertyKey> = {},
): unknown {
  const key = checkChildrenKey(options.children);
  const readList = fieldReader<Fields>("children", key);
  const nest = ({ value }: TreeNode<unknown>, children: Fields[]): Fields => {
    if (!isRecord(value)) throw refusal(`A value is ${describe(value)}, not a plain object`);
    const own = readList(value) ?? [];
    if (!Array.isArray(own) || own.length > 0) {
      throw refusal(`A value has its own ${describe(key)}, which would be lost`);
    }
    return children.length > 0 ? { ...value, [key]: children } : { ...value };
  };
  const nested = listRoots(roots).map((root) => fold(root, nest));
  return isNode(roots) ? nested[0] : nested;
}

function refusal(cause: string): TreeError {
  return new TreeError("invalid", `${cause}. Reshape the values with mapTree, or use toJSON.`);
}
