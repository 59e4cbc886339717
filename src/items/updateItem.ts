import { isItem, notAnItem } from "../plain/entries.js";
import { checkFunction } from "../support/checks.js";
import { Draft } from "./Draft.js";
import { isTest, locate, locateId } from "./locate.js";
import type { UpdatedItem } from "./newItem.js";
import { itemAt } from "./scan.js";
import { shapeOf, type ShapeOptions } from "./shape.js";
import type {
  ComputedId,
  EditedList,
  IdName,
  IdOf,
  IdOrTest,
  ItemOf,
  ItemOptions,
  ItemTest,
  ListName,
} from "./types.js";

type Update<T, K extends PropertyKey> = NoInfer<(item: ItemOf<T, K>) => UpdatedItem<T, K>>;

/**
 * New roots in which `update(item)` stands for the first item that has this id or passes this test.
 * If there is none, or `update` returns the item itself, `items` comes back. O(n).
 *
 * These rules hold for all the item edits, as do those of {@link findItem}:
 *
 * - Only the ancestors of a change are copied, with `{ ...item }`, so their getters become plain
 *   values. If you kept such an item from before the edit, it still has its old children: find it
 *   again by its id.
 * - The result has the type of `items`. If the roots are folders and a file may come to the top
 *   level, give the array the type of both.
 * - In a method of a new item, `this` has the type of the items, so you may need to narrow a union.
 *   An object in one of its fields is its own `this`. TypeScript misses that where the children are
 *   typed `unknown[]` or the like. In `insertItem` it also misses it for an object that lies deeper,
 *   or whose field is `any` or a union of objects. There, declare the field's value first, with its type.
 * - If your ids are themselves functions, such as components, a function is taken for an id and not
 *   for a test.
 * - `getChildren` is refused, unless the options also have `children` for the edit to go by.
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
  Entry = T,
>(
  items: EditedList<T, Entry>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  update: Update<T, K>,
  options?: ItemOptions<I, K>,
): Entry[];
/** The same, where the option `id` is a function of the item. */
export function updateItem<T extends object, Id, K extends ListName<T> = "children", Entry = T>(
  items: EditedList<T, Entry>,
  idOrTest: Id | ItemTest<T, K>,
  update: Update<T, K>,
  options: ComputedId<T, K, Id>,
): Entry[];
export function updateItem(
  items: readonly object[],
  idOrTest: unknown,
  update: (item: never) => unknown,
  options?: ShapeOptions,
): readonly object[] {
  checkFunction("update", update);
  const shape = shapeOf(options);
  const path = (isTest(items, idOrTest, shape) ? locate : locateId)(items, idOrTest, shape);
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
