import type { ItemList } from "../plain/entries.js";
import { checkFunction } from "../support/checks.js";
import { foldItems } from "./foldItems.js";
import { readingShapeOf } from "./readingShape.js";
import type { AnyId, ItemOf, ListName, Reading } from "./types.js";

/**
 * A result for each root, computed from the leaves up. `toResult` gets an item with the results for
 * its list, or undefined if it has no list, and what it returns is used as it is. O(n).
 * Annotate the results, since TypeScript cannot infer a type from its own use.
 *
 * `(menu) => ({ ...menu, label })` keeps the old children, and so changes only the roots. To change
 * every item, give that callback to `buildItems`.
 *
 * @throws as {@link findItem} does.
 * @example
 * mapItems(files, (file, children?: Option[]) => ({ label: file.name, children }));
 */
export function mapItems<T extends object, R, K extends ListName<T> = "children">(
  items: ItemList<T>,
  toResult: (item: NoInfer<ItemOf<T, K>>, children: R[] | undefined) => R,
  options?: AnyId<T, K> & Reading<T, K>,
): R[] {
  checkFunction("toResult", toResult);
  // The arrow keeps the depth from `toResult`.
  return foldItems<R>(items, readingShapeOf(options), (item, results) =>
    toResult(item as ItemOf<T, K>, results),
  );
}
