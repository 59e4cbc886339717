import { isNode } from "../../core/checkNode.js";
import type { Roots, TreeNode } from "../../core/node.js";
import { listRoots } from "../../core/roots.js";
import { checkFunction } from "../../support/checks.js";
import { describe, TreeError } from "../../support/errors.js";
import { checkChildrenName, fieldReader } from "../../support/fields.js";
import type { Fields } from "../../support/kinds.js";
import { fold } from "../../transform/fold.js";
import type { Nested } from "./nestedTypes.js";
import { isRecord } from "./records.js";

/** What `toNested` takes. */
export interface ToNestedOptions<K, T = unknown, EmptyLists extends boolean = boolean> {
  /** The property to list an object's children in. Default `"children"`. */
  children?: K | undefined;
  /**
   * Which leaves get `[]` as their children. By default none does, so a folder that has lost its
   * last child looks like a file. A test, such as `(node) => node.value.isFolder`, gives it to the
   * leaves that pass. True gives it to every leaf, which suits a type whose list is required.
   */
  emptyLists?: EmptyLists | ((node: TreeNode<T>) => unknown) | undefined;
}

/**
 * The inverse of {@link fromNested}: a shallow copy of each value, with the children added. One
 * node gives one object, and a forest an array. O(n).
 *
 * The copies are plain objects. If the values are an ORM's instances, the copies lack their methods
 * and getters, so turn them into plain data first, with `mapTree` and the ORM's own `toJSON`.
 *
 * @throws `invalid` if a value is no object, or has something in the children's property already,
 * as after `unfold`. {@link buildItems} can replace that property.
 * @example
 * toNested(roots, { children: "items", emptyLists: (node) => node.value.isFolder });
 */
export function toNested<
  T extends object,
  K extends PropertyKey = "children",
  E extends boolean = false,
>(
  root: TreeNode<T>,
  options?: ToNestedOptions<K, NoInfer<T>, E>,
): Nested<T, NoInfer<K>, NoInfer<E>>;
/** The same for a forest, which gives an array. */
export function toNested<
  T extends object,
  K extends PropertyKey = "children",
  E extends boolean = false,
>(
  roots: Iterable<TreeNode<T>>,
  options?: ToNestedOptions<K, NoInfer<T>, E>,
): Nested<T, NoInfer<K>, NoInfer<E>>[];
/** The same for what may be one node or a forest. */
export function toNested<
  T extends object,
  K extends PropertyKey = "children",
  E extends boolean = false,
>(
  roots: Roots<T>,
  options?: ToNestedOptions<K, NoInfer<T>, E>,
): Nested<T, NoInfer<K>, NoInfer<E>> | Nested<T, NoInfer<K>, NoInfer<E>>[];
export function toNested(roots: Roots<unknown>, options?: ToNestedOptions<PropertyKey>): unknown {
  const key = checkChildrenName(options, "fold");
  const readList = fieldReader<Fields>("children", key);
  const { emptyLists = false } = options ?? {};
  if (typeof emptyLists !== "boolean") checkFunction("emptyLists", emptyLists);
  const getsEmptyList = typeof emptyLists === "boolean" ? () => emptyLists : emptyLists;
  const nest = (node: TreeNode<unknown>, children: Fields[]): Fields => {
    const { value } = node;
    if (!isRecord(value)) throw notARecord(value);
    const own = readList(value) ?? [];
    if (!Array.isArray(own) || own.length > 0) throw keyTaken(key, isNode(roots));
    return children.length > 0 || getsEmptyList(node)
      ? { ...value, [key]: children }
      : { ...value };
  };
  const nested = listRoots(roots).map((root) => fold(root, nest));
  return isNode(roots) ? nested[0] : nested;
}

function notARecord(value: unknown): TreeError {
  return new TreeError(
    "invalid",
    `A value is ${describe(value)}, not a plain object. Reshape the values with mapTree, or use toJSON.`,
  );
}

function keyTaken(key: PropertyKey, isOneNode: boolean): TreeError {
  const name = describe(key);
  const [field, options] = key === "children" ? [key, ""] : [name, `, { children: ${name} }`];
  const call = `buildItems(roots, (node) => ({ ...node.value, ${field}: children(node) })${options})`;
  return new TreeError(
    "invalid",
    `A value has its own ${name}, which would be lost. To replace it, use ${call}` +
      `${isOneNode ? " with [root] as roots" : ""}. To keep it, set children to another name.`,
  );
}
