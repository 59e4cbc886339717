import { isItem, type ItemList } from "../plain/entries.js";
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

/** An item with its place in the tree. Empty entries are no siblings, and count in no index. */
export interface ItemLocation<T> {
  /** The item that was found. */
  item: T;
  /** The item that lists it, or null for a root. */
  parent: T | null;
  /** The item before it in its list, or null for the first. */
  previousSibling: T | null;
  /** The item after it in its list, or null for the last. */
  nextSibling: T | null;
  /** The item's index among its siblings, as in `flattenItems` and `Place`. */
  index: number;
  /** The indexes from that of its root down to its own. */
  indexPath: number[];
}

/** The first item that passes a type guard, narrowed by it, with its place, or null. O(n). */
export function locateItem<
  T extends object,
  Found extends ItemOf<T, K>,
  K extends ListName<T> = "children",
>(
  items: ItemList<T>,
  test: (item: ItemOf<T, K>) => item is Found,
  options?: AnyId<T, K> & Reading<T, K>,
):
  | (ItemLocation<ItemOf<T, NoInfer<K>>> & {
      /** The item that was found, as the type guard narrows it. */
      item: Found;
    })
  | null;
/**
 * The item that {@link findItem} finds, with its parent, its neighbours and its indexes, or null.
 * O(n).
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 * @example
 * const above = locateItem(tasks, id)?.previousSibling;
 * const indented = above ? moveItem(tasks, id, { parent: above.id }) : tasks;
 */
export function locateItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  idOrTest: IdOrTest<IdOf<T, K, I>, T, K>,
  options?: ItemOptions<I, K> & Reading<T, K>,
): ItemLocation<ItemOf<T, NoInfer<K>>> | null;
/** The same, where the option `id` is a function of the item. */
export function locateItem<T extends object, Id, Answer, K extends ListName<T> = "children">(
  items: ItemList<T>,
  idOrTest: Id | ((item: ItemOf<T, K>) => Answer),
  options: ComputedId<T, K, Id> & Reading<T, K>,
): ItemLocation<ItemOf<T, NoInfer<K>>> | null;
export function locateItem(
  items: unknown,
  idOrTest: unknown,
  options?: ShapeOptions,
): ItemLocation<unknown> | null {
  const path = locate(items, idOrTest, readingShapeOf(options));
  if (!path) return null;
  const { lists, indexes } = path;
  // A path counts every entry of a list, and a location only the items.
  const indexPath = indexes.map((at, depth) => lists[depth]!.slice(0, at).filter(isItem).length);
  const depth = indexPath.length - 1;
  const index = indexPath[depth]!;
  const siblings = lists[depth]!.filter(isItem);
  return {
    item: itemAt(path, depth),
    parent: depth > 0 ? itemAt(path, depth - 1) : null,
    previousSibling: siblings[index - 1] ?? null,
    nextSibling: siblings[index + 1] ?? null,
    index,
    indexPath,
  };
}
