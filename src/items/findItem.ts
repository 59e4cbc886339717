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

/**
 * The first item in pre-order that has this id or passes this test, or null. A type guard narrows
 * it. O(n).
 *
 * If the lists are not called `children`, set that option, or only the roots are searched. For
 * children that are listed by id or computed, set `getChildren`.
 *
 * @throws `invalid` for data that is no tree of items; `cycle` for an item inside itself; `limit` if
 * `getChildren` gives more than `maxNodes` items.
 */
export function findItem<
  T extends object,
  Found extends ItemOf<T, K>,
  K extends ListName<T> = "children",
>(
  items: ItemList<T>,
  test: (item: ItemOf<T, K>) => item is Found,
  options?: AnyId<T, K> & Reading<T, K>,
): Found | null;
export function findItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  options?: ItemOptions<I, K> & Reading<T, K>,
): ItemOf<T, NoInfer<K>> | null;
export function findItem<T extends object, Id, Answer, K extends ListName<T> = "children">(
  items: ItemList<T>,
  idOrTest: Id | ((item: ItemOf<T, K>) => Answer),
  options: ComputedId<T, K, Id> & Reading<T, K>,
): ItemOf<T, NoInfer<K>> | null;
export function findItem(items: unknown, idOrTest: unknown, options?: ShapeOptions): unknown {
  const path = locate(items, idOrTest, readingShapeOf(options));
  return path && itemAt(path, path.indexes.length - 1);
}
