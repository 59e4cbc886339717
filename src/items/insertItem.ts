import { describe, TreeError } from "../errors.js";
import { Draft } from "./Draft.js";
import { flattenItems } from "./flattenItems.js";
import { checkSomeId } from "./locate.js";
import { fillGap, findGap, type Place } from "./place.js";
import { scan } from "./scan.js";
import {
  isItem,
  type Item,
  notAnItem,
  requireId,
  type Shape,
  shapeOf,
  type ShapeOptions,
} from "./shape.js";
import type { ComputedId, IdName, IdOf, ItemOf, ItemOptions, ListName } from "./types.js";

/**
 * New roots with `item`, and its subtree, at `place`. A parent without a list gets one. O(n).
 *
 * @throws `duplicate-id` if an id in the new subtree is taken; `invalid` if the place is not there;
 * and as `updateItem` does.
 * @example
 * insertItem(files, { id: 8, name: "todo.md" }, { parent: 2, index: 0 });
 */
export function insertItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: readonly T[],
  item: NoInfer<ItemOf<T, K>>,
  place: NoInfer<Place<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K>,
): T[];
export function insertItem<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  item: NoInfer<ItemOf<T, K>>,
  place: Place<Id>,
  options: ComputedId<T, K, Id>,
): T[];
export function insertItem(
  items: readonly object[],
  item: unknown,
  place: Place<unknown>,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  if (!isItem(item)) throw notAnItem("The new item", item);
  const newIds = idsIn(item, shape);
  scan(items, shape, (other) => {
    if (newIds.has(shape.idOf(other))) throw takenId(shape.idOf(other));
    return "descend";
  });
  checkSomeId(items, shape);
  const { path, depth, index } = findGap(items, place, shape, new Set());
  const draft = new Draft(items, shape);
  fillGap(draft.listAt(path, depth), index, [item]);
  return draft.roots;
}

function idsIn(top: Item, shape: Shape): Set<unknown> {
  const ids = new Set<unknown>();
  // Listed first, so that an item inside itself is a `cycle` and not an id met twice.
  for (const { item } of flattenItems([top], { children: shape.listName })) {
    const id = requireId(item, shape);
    if (ids.has(id)) throw takenId(id);
    ids.add(id);
  }
  return ids;
}

function takenId(id: unknown): TreeError {
  return new TreeError(
    "duplicate-id",
    `The id ${describe(id)} is taken. Give the new item another, or use moveItem.`,
  );
}
