import { checkFunction } from "../checks.js";
import { withChildren } from "./Draft.js";
import { foldItems } from "./foldItems.js";
import { type Item, listOf, shapeOf, type ShapeOptions } from "./shape.js";
import type { AnyId, ItemTest, ListName } from "./types.js";

/**
 * The items that pass `test`, with their ancestors. With `keepDescendants`, a match brings its whole
 * subtree, untested. Whatever loses nothing is the very same object or array. O(n).
 *
 * @throws as `updateItem` does.
 */
export function filterItems<T extends object, K extends ListName<T> = "children">(
  items: readonly T[],
  test: NoInfer<ItemTest<T, K>>,
  options?: AnyId<T, K> & { keepDescendants?: boolean | undefined },
): T[];
export function filterItems(
  items: readonly Item[],
  test: (item: never) => unknown,
  options?: ShapeOptions & { keepDescendants?: boolean | undefined },
): readonly Item[] {
  checkFunction("test", test);
  const shape = shapeOf(options);
  const matchedAtDepth: boolean[] = [];
  const roots = foldItems<Item | null>(items, shape, {
    enter(item, depth) {
      matchedAtDepth[depth] = !!test(item as never);
      return !(matchedAtDepth[depth] && options?.keepDescendants);
    },
    leave(item, results, depth) {
      if (!matchedAtDepth[depth] && !results?.some(Boolean)) return null;
      if (!results) return item;
      const list = listOf(item, shape)!;
      const kept = keptOf(list, results);
      return kept === list ? item : withChildren(item, kept, shape);
    },
  });
  return keptOf(items, roots);
}

function keptOf(list: readonly Item[], results: (Item | null)[]): readonly Item[] {
  const isSame = results.every((result, index) => result === list[index]);
  return isSame ? list : results.filter((result) => result !== null);
}
