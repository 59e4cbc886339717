import { scan } from "./scan.js";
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
  scan(items, shape, (item, depth) => {
    leaveTo(depth);
    const descends = fold.enter(item, depth);
    path.push(item);
    results.push(descends && listOf(item, shape) ? [] : undefined);
    return descends ? "descend" : "skip";
  });
  leaveTo(0);
  return results[0]!;
}
