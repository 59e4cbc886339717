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
 * Roots for a nested object, or for an array of them. Each value is a shallow copy without the
 * children key. An empty or null list stays, so that `toNested` gives an empty folder back. O(n).
 *
 * @throws `cycle` for an object inside itself; `invalid` for children that are no list of objects,
 * or are under the key in another letter case; `limit`.
 */
export function fromNested<T extends object, K extends FieldOf<T> | "children" = "children">(
  data: readonly T[],
  options?: FromNestedOptions<K>,
): TreeNode<NestedValue<T, NoInfer<K>>>[];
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
