import { checkFunction } from "../checks.js";
import { Draft } from "./Draft.js";
import { locateId } from "./locate.js";
import { itemAt } from "./scan.js";
import { isItem, notAnItem, shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, ItemOf, ItemOptions, ListName } from "./types.js";

type Update<T, K extends PropertyKey> = NoInfer<(item: ItemOf<T, K>) => ItemOf<T, K>>;

/**
 * New roots in which `update(item)` stands for the item with this id. Only its ancestors are
 * copied. If no item has the id, or `update` returns the item itself, `items` comes back. O(n).
 *
 * @throws `invalid` for data that is no tree of items, or if an item to copy is an instance of a
 * class; `cycle` for an item inside itself.
 * @example
 * updateItem(files, 7, (file) => ({ ...file, name: "notes.md" }));
 */
export function updateItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: readonly T[],
  id: NoInfer<IdOf<T, K, I>>,
  update: Update<T, K>,
  options?: ItemOptions<I, K>,
): T[];
export function updateItem<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  id: Id,
  update: Update<T, K>,
  options: ComputedId<T, K, Id>,
): T[];
export function updateItem(
  items: readonly object[],
  id: unknown,
  update: (item: never) => unknown,
  options?: ShapeOptions,
): readonly object[] {
  checkFunction("update", update);
  const shape = shapeOf(options);
  const path = locateId(items, id, shape);
  if (!path) return items;
  const depth = path.indexes.length - 1;
  const item = itemAt(path, depth);
  const updated = update(item as never);
  if (updated === item) return items;
  if (!isItem(updated)) throw notAnItem("What update returns", updated);
  const draft = new Draft(items, shape);
  draft.listAt(path, depth)[path.indexes[depth]!] = updated;
  return draft.roots;
}
