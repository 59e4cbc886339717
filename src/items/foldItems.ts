import { Scan } from "./Scan.js";
import { type Item, listOf, type Shape } from "./shape.js";

/** What a fold calls before and after each item's children. */
export interface ItemFold<R> {
  /** Says whether to go into the children. */
  enter(item: Item, depth: number): boolean;
  /** `results` is undefined if the item has no list, or if `enter` passed it over. */
  leave(item: Item, results: R[] | undefined, depth: number): R;
}

/** The result of each root, computed from the leaves up. */
export function foldItems<R>(items: unknown, shape: Shape, fold: ItemFold<R>): R[] {
  const path: Item[] = [];
  // One more than `path`: the first holds the results of the roots.
  const results: (R[] | undefined)[] = [[]];
  const leaveTo = (depth: number): void => {
    while (path.length > depth) {
      const result = fold.leave(path.pop()!, results.pop(), path.length);
      results[path.length]!.push(result);
    }
  };
  const scan = new Scan(items, shape);
  for (let descend = true; scan.next(descend);) {
    leaveTo(scan.depth);
    descend = fold.enter(scan.item, scan.depth);
    path.push(scan.item);
    results.push(descend && listOf(scan.item, shape) ? [] : undefined);
  }
  leaveTo(0);
  return results[0]!;
}
