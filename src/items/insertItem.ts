import { entriesIn, isItem, type ItemList, notAnItem } from "../plain/entries.js";
import { fillGap, type Place } from "../plain/place.js";
import { describe, TreeError } from "../support/errors.js";
import { Draft } from "./Draft.js";
import { findGap } from "./gap.js";
import { checkSomeId } from "./locate.js";
import type { NewItem } from "./newItem.js";
import { scan } from "./scan.js";
import { type Item, type Shape, shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, EditedList, IdName, IdOf, ItemOptions, ListName } from "./types.js";

/**
 * New roots with `item`, or an array of items, at `place`. A parent without a list gets one. O(n).
 *
 * @throws `duplicate-id` if an id in the new subtree is taken; `invalid` if the place is not there
 * or its `index` is out of range; and `invalid` and `cycle` as {@link updateItem} does.
 * @example
 * insertItem(files, { id: 8, name: "todo.md" }, { parent: 2, index: 0 });
 */
export function insertItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
  Entry = T,
>(
  items: EditedList<T, Entry>,
  item: NoInfer<NewItem<T, K> | ItemList<NewItem<T, K>>>,
  place: NoInfer<Place<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K>,
): Entry[];
/** The same, where the option `id` is a function of the item. */
export function insertItem<T extends object, Id, K extends ListName<T> = "children", Entry = T>(
  items: EditedList<T, Entry>,
  item: NoInfer<NewItem<T, K> | ItemList<NewItem<T, K>>>,
  place: Place<Id>,
  options: ComputedId<T, K, Id>,
): Entry[];
export function insertItem(
  items: readonly object[],
  item: unknown,
  place: Place<unknown>,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  const added = entriesIn(item).map((entry) => {
    if (isItem(entry)) return entry;
    throw notAnItem("The new item", entry);
  });
  const newIds = uniqueIds(added, shape);
  scan(items, shape, (other) => {
    if (newIds.has(shape.idOf(other))) throw takenId(shape.idOf(other));
    return "descend";
  });
  checkSomeId(items, shape);
  const { path, depth, index } = findGap(items, place, shape);
  if (added.length === 0) return items;
  const draft = new Draft(items, shape);
  fillGap(draft.listAt(path, depth), index, added);
  return draft.roots;
}

function uniqueIds(tops: Item[], shape: Shape): Set<unknown> {
  // Listed first, so that an item inside itself is a `cycle` and not an id met twice.
  const items: Item[] = [];
  scan(tops, shape, (item) => {
    items.push(item);
    return "descend";
  });
  const ids = new Set<unknown>();
  for (const item of items) {
    const id = shape.idOf(item);
    if (ids.has(id)) throw takenId(id);
    if (id !== undefined) ids.add(id);
  }
  return ids;
}

function takenId(id: unknown): TreeError {
  return new TreeError(
    "duplicate-id",
    `The id ${describe(id)} is taken. Give the new item another, or use moveItem.`,
  );
}
