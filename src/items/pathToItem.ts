import type { ItemList } from "../plain/entries.js";
import { locate } from "./locate.js";
import { readingShapeOf } from "./readingShape.js";
import { itemsOn } from "./scan.js";
import type { ShapeOptions } from "./shape.js";
import type {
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
 * The items from a root down to the one that {@link findItem} finds, both included, or null. O(n).
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 */
export function pathToItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  options?: ItemOptions<I, K> & Reading<T, K>,
): ItemOf<T, NoInfer<K>>[] | null;
/** The same, where the option `id` is a function of the item. */
export function pathToItem<T extends object, Id, Answer, K extends ListName<T> = "children">(
  items: ItemList<T>,
  idOrTest: Id | ((item: ItemOf<T, K>) => Answer),
  options: ComputedId<T, K, Id> & Reading<T, K>,
): ItemOf<T, NoInfer<K>>[] | null;
export function pathToItem(items: unknown, idOrTest: unknown, options?: ShapeOptions): unknown {
  const path = locate(items, idOrTest, readingShapeOf(options));
  return path && itemsOn(path);
}
