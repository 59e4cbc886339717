import { locate } from "./locate.js";
import { itemAt } from "./scan.js";
import { shapeOf, type ShapeOptions } from "./shape.js";
import type {
  AnyId,
  ComputedId,
  IdName,
  IdOf,
  IdOrTest,
  ItemList,
  ItemOf,
  ItemOptions,
  ListName,
} from "./types.js";

/**
 * The first item in pre-order that has this id or passes this test, or null. A type guard narrows
 * it. O(n).
 *
 * If the lists are not called `children`, set that option, or only the roots are searched.
 *
 * @throws `invalid` for data that is no tree of items; `cycle` for an item inside itself.
 */
export function findItem<
  T extends object,
  Found extends ItemOf<T, K>,
  K extends ListName<T> = "children",
>(
  items: ItemList<T>,
  test: (item: ItemOf<T, K>) => item is Found,
  options?: AnyId<T, K>,
): Found | null;
export function findItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  options?: ItemOptions<I, K>,
): ItemOf<T, K> | null;
export function findItem<T extends object, Id, Answer, K extends ListName<T> = "children">(
  items: ItemList<T>,
  idOrTest: Id | ((item: ItemOf<T, K>) => Answer),
  options: ComputedId<T, K, Id>,
): ItemOf<T, K> | null;
export function findItem(items: unknown, idOrTest: unknown, options?: ShapeOptions): unknown {
  const path = locate(items, idOrTest, shapeOf(options));
  return path && itemAt(path, path.indexes.length - 1);
}
