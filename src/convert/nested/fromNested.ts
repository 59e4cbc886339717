import { type FieldOf, fieldReader } from "../../fields.js";
import type { Fields } from "../../kinds.js";
import type { TreeNode } from "../../node.js";
import { walk } from "../../traversal/walk.js";
import type { LimitOptions } from "../limits.js";
import type { NestedValue } from "./nestedTypes.js";
import { checkListName } from "./checkListName.js";
import { checkChildrenKey, growRecords } from "./records.js";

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
 * or are under a near spelling of the key;
 * `limit`.
 */
export function fromNested<T extends object, K extends FieldOf<T> | "children" = "children">(
  data: readonly T[],
  options?: FromNestedOptions<K>,
): TreeNode<NestedValue<T, K>>[];
export function fromNested<T extends object, K extends FieldOf<T> | "children" = "children">(
  data: T,
  options?: FromNestedOptions<K>,
): T extends readonly (infer Item)[]
  ? TreeNode<NestedValue<Item, K>>[]
  : [TreeNode<NestedValue<T, K>>];
export function fromNested(
  data: object,
  options: FromNestedOptions<PropertyKey> = {},
): TreeNode<unknown>[] {
  const key = checkChildrenKey(options.children);
  const roots = growRecords(data, fieldReader<Fields>("children", key), options);
  if (roots.every((root) => root.isLeaf))
    checkListName(
      roots.map((root) => root.value),
      key,
    );
  walk(roots, (node) => {
    const item = node.value;
    if (node.isLeaf) {
      node.value = { ...item };
      // A list that gave no child comes back as a fresh empty one, whatever kind of list it was.
      if (item[key] && Object.hasOwn(item, key)) node.value[key] = [];
    } else {
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- named to leave it out
      const { [key]: list, ...value } = item;
      node.value = value;
    }
  });
  return roots;
}
