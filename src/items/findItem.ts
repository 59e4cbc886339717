import type { ItemList } from "../plain/entries.js";
import { locate } from "./locate.js";
import { readingShapeOf } from "./readingShape.js";
import { itemAt } from "./scan.js";
import type { ShapeOptions } from "./shape.js";
import type {
  AnyId,
  ComputedId,
  IdName,
  IdOf,
  IdOrTest,
  ItemOf,
  ItemOptions,
  ListName,
  Reading,
} from "./types.js";

/** The first item in pre-order that passes a type guard, narrowed by it, or null. O(n). */
export function findItem<
  T extends object,
  Found extends ItemOf<T, K>,
  K extends ListName<T> = "children",
>(
  items: ItemList<T>,
  test: (item: ItemOf<T, K>) => item is Found,
  options?: AnyId<T, K> & Reading<T, K>,
): Found | null;
/**
 * The first item in pre-order that has this id or passes this test, or null. O(n).
 *
 * These rules hold for all the item functions that take `items`:
 *
 * - If the lists are not called `children`, set that option. Otherwise only the roots are seen, and
 *   nothing is thrown. Flat rows with parent ids are likewise taken for so many roots.
 * - Ids compare as `Map` keys do, so `1` is not `"1"`. An item may have no id, as a menu's
 *   separator does, but a call that needs ids throws if no item has one.
 * - Null, undefined, false and holes in a list are no items. They are nobody's sibling, no index
 *   counts them, and edits leave them where they are.
 * - The items of a bare `any` are typed as objects with no known fields, so give a type to what
 *   `JSON.parse` returns.
 *
 * For children that are listed by id or computed, set `getChildren`.
 *
 * @throws `invalid` for data that is no tree of items; `cycle` for an item inside itself; `limit`
 * if `getChildren` leads to more than `maxNodes` items.
 */
export function findItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  options?: ItemOptions<I, K> & Reading<T, K>,
): ItemOf<T, NoInfer<K>> | null;
/** The same, where the option `id` is a function of the item. */
export function findItem<T extends object, Id, Answer, K extends ListName<T> = "children">(
  items: ItemList<T>,
  idOrTest: Id | ((item: ItemOf<T, K>) => Answer),
  options: ComputedId<T, K, Id> & Reading<T, K>,
): ItemOf<T, NoInfer<K>> | null;
export function findItem(items: unknown, idOrTest: unknown, options?: ShapeOptions): unknown {
  const path = locate(items, idOrTest, readingShapeOf(options));
  return path && itemAt(path, path.indexes.length - 1);
}
