import type { TreeNode } from "../../core/node.js";
import { markAdvice } from "../../plain/entries.js";
import { isBlank } from "../../support/emptyRows.js";
import { describe, isObject, TreeError } from "../../support/errors.js";
import { checkChildrenName, type FieldOf, fieldReader } from "../../support/fields.js";
import type { Fields } from "../../support/kinds.js";
import type { LimitOptions } from "../../support/limits.js";
import { checkListName } from "./checkListName.js";
import type { NestedValue } from "./nestedTypes.js";
import { growRecords } from "./records.js";

/** What `fromNested` takes. */
export interface FromNestedOptions<K> extends LimitOptions {
  /** The property that lists an object's children. Default `"children"`. */
  children?: K | undefined;
}

/**
 * Roots for a nested object, or for an array of them. O(n).
 *
 * Each value is a shallow copy without its list of children, which would be out of date after an
 * edit. An empty or null list stays, so that {@link toNested} gives an empty folder back. An object
 * that appears in two branches becomes two nodes.
 *
 * For class instances, computed children or children keyed by name, use {@link unfold}, as in
 * `unfold(data, (item) => Object.values(item.children ?? {}))`.
 *
 * @throws `invalid` for children that are no list of objects, or if no top-level object has the key
 * but one lists objects under it in another letter case; `cycle` for an object inside itself;
 * `limit` past `maxNodes`, which may come first, since a loop is noticed only after it has repeated
 * a few times.
 * @example
 * const [menu] = fromNested({ label: "File", items: [{ label: "Open" }] }, { children: "items" });
 */
export function fromNested<T extends object, K extends FieldOf<T> | "children" = "children">(
  data: readonly T[],
  options?: FromNestedOptions<K>,
): TreeNode<NestedValue<T, NoInfer<K>>>[];
/** The same for one object, which gives an array of one root. */
export function fromNested<T extends object, K extends FieldOf<T> | "children" = "children">(
  data: T,
  options?: FromNestedOptions<K>,
): T extends readonly (infer Item)[]
  ? TreeNode<NestedValue<Item, NoInfer<K>>>[]
  : [TreeNode<NestedValue<T, NoInfer<K>>>];
export function fromNested(
  data: object,
  options?: FromNestedOptions<PropertyKey>,
): TreeNode<unknown>[] {
  const key = checkChildrenName(options, "unfold");
  const readList = fieldReader<Fields>("children", key);
  // Nodes whose list may turn out to hold no child, with their records.
  const doubtful: [node: TreeNode<unknown>, record: Fields][] = [];
  const expand = (node: TreeNode<unknown>, record: Fields): unknown => {
    const list = readList(record);
    if (list && !isObject(list) && !isBlank(list)) throw markForList(list);
    if (!list) node.value = { ...record };
    else if (Array.isArray(list) && list.length === 0) node.value = emptyFolder(record, key);
    else {
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- named to leave it out
      const { [key]: omitted, ...value } = record;
      node.value = value;
      if (!(list as unknown[])[0]) doubtful.push([node, record]);
    }
    return list;
  };
  const roots = growRecords(data, expand, options);
  for (const [node, record] of doubtful) if (node.isLeaf) node.value = emptyFolder(record, key);
  if (roots.every((root) => root.isLeaf))
    checkListName(
      roots.map((root) => root.value as Fields),
      key,
    );
  return roots;
}

/** The error for children such as `true`, which cannot be one child that lacks its brackets. */
function markForList(mark: unknown): TreeError {
  return new TreeError(
    "invalid",
    `Children must be a list, not ${describe(mark)}. ${markAdvice("buildItems")} For ids, use unfold.`,
  );
}

/** A list that gave no child comes back as a fresh empty one, whatever kind of list it was. */
function emptyFolder(record: Fields, key: PropertyKey): Fields {
  const value = { ...record };
  if (Object.hasOwn(record, key)) value[key] = [];
  return value;
}
