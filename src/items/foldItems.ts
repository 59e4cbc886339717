// A loop of its own, since a fold on top of `scan` takes twice as long.
import { isItem } from "../plain/entries.js";
import { checkNoLoop } from "../support/loops.js";
import { checkEntry, checkRoots, type Item, listOf, type Shape } from "./shape.js";

/** Says whether to go into the item's children. */
type Enter = (item: Item, depth: number) => boolean;

/** `results` is undefined if the item has no list, or if `enter` passed it over. */
type Leave<R> = (item: Item, results: R[] | undefined, depth: number) => R;

/** Where to go on once the children of `item` are done. */
interface Frame<R> {
  readonly item: Item;
  readonly list: readonly unknown[];
  readonly index: number;
  readonly results: R[];
  readonly count: number;
}

/** The result of each root, computed from the leaves up. */
export function foldItems<R>(items: unknown, shape: Shape, leave: Leave<R>, enter?: Enter): R[] {
  checkRoots(items);
  const guard = shape.startPass?.();
  const frames: Frame<R>[] = [];
  let list: readonly unknown[] = items;
  // Made at full length, since an array that grows starts with room for 17.
  let results = new Array<R>(list.length);
  let count = 0;
  for (let index = 0; ; index++) {
    const depth = frames.length;
    if (index >= list.length) {
      if (count < results.length) results.length = count;
      const frame = frames.pop();
      if (frame === undefined) return results;
      const result = leave(frame.item, results, depth - 1);
      ({ list, index, results, count } = frame);
      results[count++] = result;
      continue;
    }
    const item = list[index];
    if (!isItem(item)) {
      checkEntry(item, index, frames.at(-1)?.item, shape);
      continue;
    }
    const children = enter === undefined || enter(item, depth) ? listOf(item, shape) : undefined;
    if (children === undefined) {
      results[count++] = leave(item, undefined, depth);
      continue;
    }
    if (guard !== undefined) guard(item, children, depth);
    // loops.ts says why the item halfway down is enough.
    else if (depth > 0) checkNoLoop(item, frames[depth >> 1]!.item, depth);
    frames.push({ item, list, index, results, count });
    list = children;
    index = -1;
    // Computed children may go down for ever, and must meet their limit before the heap is full.
    results = guard === undefined ? new Array<R>(list.length) : [];
    count = 0;
  }
}
