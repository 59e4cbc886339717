import type { ItemList } from "../plain/entries.js";
import { checkFunction } from "../support/checks.js";
import { foldItems } from "./foldItems.js";
import { readingShapeOf } from "./readingShape.js";
import type { AnyId, ItemOf, ListName, Reading } from "./types.js";

/**
 * A result for each root, computed from the leaves up. `toResult` gets an item and the results for
 * its children, or undefined in their place if the item has no list. O(n). Annotate that second
 * parameter, since TypeScript cannot infer a type from its own use.
 *
 * What `toResult` returns is used as it is, so it must put the children's results in itself.
 * `(menu) => ({ ...menu, label })` does not: it keeps the old children, and only the roots change.
 * To change every item with such a callback, use {@link buildItems}.
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 * @example
 * mapItems(files, (file, children?: Option[]) => ({ label: file.name, children }));
 */
export function mapItems<T extends object, R, K extends ListName<T> = "children">(
  items: ItemList<T>,
  toResult: (item: NoInfer<ItemOf<T, K>>, children: R[] | undefined) => R,
  options?: AnyId<T, K> & Reading<T, K>,
): R[] {
  checkFunction("toResult", toResult);
  // `foldItems` passes the depth as a third argument. That is no part of the public callback, so
  // `toResult` is wrapped and not passed as it is.
  return foldItems<R>(items, readingShapeOf(options), (item, results) =>
    toResult(item as ItemOf<T, K>, results),
  );
}
