import { checkFunction } from "../checks.js";
import { Scan } from "./Scan.js";
import { type Item, listOf, shapeOf, type ShapeOptions } from "./shape.js";
import type { AnyId, ItemOf, ItemTest, ListName } from "./types.js";

/** An item with all that a list needs to draw it as a row of a tree. */
export interface ItemRow<T> {
  item: T;
  /** Null for a root. */
  parent: T | null;
  /** 0 for a root. */
  depth: number;
  /** The item's index among its siblings. */
  index: number;
  /** The length of the list that holds the item, so at least 1. */
  siblingCount: number;
  /** Whether it has a child, even a hidden one. */
  hasChildren: boolean;
}

/**
 * A row for each item, in pre-order. A falsy `descend(item)` hides the item's children. O(rows).
 *
 * @throws as `findItem` does.
 * @example
 * flattenItems(files, { descend: (folder) => expanded.has(folder.id) });
 */
export function flattenItems<T extends object, K extends ListName<T> = "children">(
  items: readonly T[],
  options?: AnyId<T, K> & { descend?: NoInfer<ItemTest<T, K>> | undefined },
): ItemRow<ItemOf<T, K>>[];
export function flattenItems(
  items: unknown,
  options?: ShapeOptions & { descend?: ((item: never) => unknown) | undefined },
): ItemRow<unknown>[] {
  const shape = shapeOf(options);
  const descend = options?.descend as ((item: Item) => unknown) | undefined;
  if (descend) checkFunction("descend", descend);
  const rows: ItemRow<Item>[] = [];
  const scan = new Scan(items, shape);
  for (let isOpen = false; scan.next(isOpen);) {
    const { item, depth, index, list } = scan;
    const hasChildren = !!listOf(item, shape)?.length;
    const parent = scan.parent && scan.parent.item;
    rows.push({ item, parent, depth, index, siblingCount: list.length, hasChildren });
    isOpen = hasChildren && (!descend || !!descend(item));
  }
  return rows;
}
