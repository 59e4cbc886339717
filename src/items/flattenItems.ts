import { isEmptyEntry, type ItemList } from "../plain/entries.js";
import { checkFunction } from "../support/checks.js";
import { readingShapeOf } from "./readingShape.js";
import { itemAt, scan } from "./scan.js";
import { type Item, listOf, type ShapeOptions } from "./shape.js";
import type { AnyId, ItemOf, ItemTest, ListName, Reading } from "./types.js";

/** An item with all that a list needs to draw it as a row of a tree. */
export interface ItemRow<T> {
  /** Your own item. */
  item: T;
  /** The item that lists it, or null for a root. */
  parent: T | null;
  /** How many ancestors it has, so 0 for a root. */
  depth: number;
  /** The item's index among its siblings. */
  index: number;
  /** How many items its list holds, so at least 1. */
  siblingCount: number;
  /** Whether it has a child, even a hidden one. */
  hasChildren: boolean;
}

/**
 * A row for each item, in pre-order. A falsy `descend(item)` hides the item's children. O(rows).
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 * @example
 * flattenItems(files, { descend: (folder) => expanded.has(folder.id) });
 */
export function flattenItems<T extends object, K extends ListName<T> = "children">(
  items: ItemList<T>,
  options?: AnyId<T, K> &
    Reading<T, K> & {
      /** A falsy answer hides the item's children. It is asked only of items that have some. */
      descend?: NoInfer<ItemTest<T, K>> | undefined;
    },
): ItemRow<ItemOf<T, NoInfer<K>>>[];
export function flattenItems(
  items: unknown,
  options?: ShapeOptions & { descend?: ((item: never) => unknown) | undefined },
): ItemRow<unknown>[] {
  const shape = readingShapeOf(options, "descend");
  const descend = options?.descend as ((item: Item) => unknown) | undefined;
  if (descend) checkFunction("descend", descend);
  const rows: ItemRow<Item>[] = [];
  // For each depth, how many items the current list has, and how many of them have a row.
  const counts: number[] = [];
  const done = [0];
  scan(items, shape, (item, depth, path) => {
    const index = done[depth]!;
    if (index === 0) counts[depth] = countItems(path.lists[depth]!);
    done[depth] = index + 1;
    done[depth + 1] = 0;
    const hasChildren = !!listOf(item, shape)?.some(isFilled);
    rows.push({
      item,
      parent: depth > 0 ? itemAt(path, depth - 1) : null,
      depth,
      index,
      siblingCount: counts[depth]!,
      hasChildren,
    });
    return hasChildren && (!descend || descend(item)) ? "descend" : "skip";
  });
  return rows;
}

function isFilled(entry: unknown): boolean {
  return !isEmptyEntry(entry);
}

function countItems(list: readonly unknown[]): number {
  let count = 0;
  for (const entry of list) if (isFilled(entry)) count++;
  return count;
}
