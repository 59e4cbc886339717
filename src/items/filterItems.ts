import { isEmptyEntry } from "../plain/entries.js";
import { checkFunction } from "../support/checks.js";
import { withChildren } from "./Draft.js";
import { foldItems } from "./foldItems.js";
import { type Item, listOf, shapeOf, type ShapeOptions } from "./shape.js";
import type { AnyId, EditedList, ItemTest, ListName } from "./types.js";

/**
 * The items that pass `test`, with their ancestors. An item or a list that loses nothing is the
 * very same object. O(n).
 *
 * This is for a search. To drop an item whatever is below it, as permissions do, use {@link
 * removeItem}. Since it copies items, it takes no `getChildren`.
 *
 * @throws `invalid` and `cycle`, as {@link updateItem} does.
 */
export function filterItems<T extends object, K extends ListName<T> = "children", Entry = T>(
  items: EditedList<T, Entry>,
  test: NoInfer<ItemTest<T, K>>,
  options?: AnyId<T, K> & {
    /** Whether a match keeps its whole subtree, which is then not tested. Default false. */
    keepDescendants?: boolean | undefined;
  },
): Entry[];
export function filterItems(
  items: readonly Item[],
  test: (item: never) => unknown,
  options?: ShapeOptions & { keepDescendants?: boolean | undefined },
): readonly Item[] {
  checkFunction("test", test);
  const shape = shapeOf(options);
  const matchedAtDepth: boolean[] = [];
  const keepsDescendants = !!options?.keepDescendants;
  const enter = (item: Item, depth: number): boolean => {
    const isMatch = !!test(item as never);
    matchedAtDepth[depth] = isMatch;
    return !(isMatch && keepsDescendants);
  };
  const leave = (item: Item, results: Result[] | undefined, depth: number): Result => {
    if (results === undefined) return matchedAtDepth[depth] ? item : null;
    if (!matchedAtDepth[depth] && results.every((result) => result === null)) return null;
    const list = listOf(item, shape)!;
    const kept = keptOf(list, results);
    return kept === list ? item : withChildren(item, kept, shape);
  };
  return keptOf(items, foldItems(items, shape, leave, enter));
}

/** What is kept of an item. */
type Result = Item | null;

/** The list with each item's result in its place. Empty entries have no result, and stay. */
function keptOf(list: readonly Item[], results: Result[]): readonly Item[] {
  const kept: Item[] = [];
  let isSame = true;
  for (let index = 0, taken = 0; index < list.length; index++) {
    const entry = list[index]!;
    if (isEmptyEntry(entry)) {
      if (index in list) kept.push(entry);
      else kept.length++;
      continue;
    }
    const result = results[taken++] as Result;
    if (result !== entry) isSame = false;
    if (result !== null) kept.push(result);
  }
  return isSame ? list : kept;
}
