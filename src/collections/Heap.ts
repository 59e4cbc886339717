import { checkFunction, checkList } from "../support/checks.js";
import { type HookArguments, INSPECT, shownIn, standIn } from "../support/inspect.js";
import { type Compare, orderOf, type OrderOptions, rawOrder } from "./order.js";

/**
 * A binary heap: a priority queue that gives the smallest item first. Equal items come out in no
 * fixed order. Do not change an item's order while it is stored. If a comparison throws, the heap
 * is unchanged.
 *
 * @example
 * new Heap([3, 1, 2]).pop(); // 1
 * new Heap([3, 1, 2], (a, b) => b - a).pop(); // 3
 */
export class Heap<T> implements Iterable<T> {
  /** @internal */
  items: T[];
  /** @internal */
  readonly compare: Compare<T>;

  /**
   * Builds a heap of `items` in O(n). The second argument is the options, or the comparator itself.
   *
   * @throws `invalid` if `items` is not a list, `compare` is not a function, or two items cannot be
   * ordered.
   */
  constructor(items?: Iterable<T> | null, options?: OrderOptions<T> | Compare<T>) {
    checkList("items", items ?? []);
    this.compare = rawOrder(options);
    this.items = heapify([...(items ?? [])], this.compare);
  }

  /** How many items there are. O(1). */
  get size(): number {
    return this.items.length;
  }

  /**
   * Adds an item, and returns the heap. O(log n).
   *
   * @throws `invalid` if the item cannot be ordered.
   */
  push(item: T): this {
    const { items, compare } = this;
    let hole = items.length;
    if (hole === 0) orderOf(compare, item, item);
    let place = hole;
    while (place > 0 && orderOf(compare, item, items[(place - 1) >> 1]!) < 0)
      place = (place - 1) >> 1;
    for (; hole > place; hole = (hole - 1) >> 1) items[hole] = items[(hole - 1) >> 1]!;
    items[place] = item;
    return this;
  }

  /** The smallest item, or undefined if the heap is empty. O(1). */
  peek(): T | undefined {
    return this.items[0];
  }

  /**
   * Removes and returns the smallest item, or undefined if the heap is empty. O(log n).
   *
   * @throws `invalid` if two items cannot be ordered.
   */
  pop(): T | undefined {
    const { items } = this;
    const smallest = items[0];
    const last = items.length - 1;
    if (last > 0) sink(items, 0, last, items[last]!, this.compare);
    items.pop();
    return smallest;
  }

  /** Removes every item. O(1). */
  clear(): void {
    this.items = [];
  }

  /**
   * Removes every item that passes `test`, and returns how many did. O(n).
   *
   * @throws `invalid` if `test` is not a function, or two items cannot be ordered.
   */
  remove(test: (item: T) => unknown): number {
    checkFunction("test", test);
    const { size } = this;
    this.items = heapify(
      this.items.filter((item) => !test(item)),
      this.compare,
    );
    return size - this.size;
  }

  /**
   * Pops and yields the items in order until the heap is empty, also those pushed meanwhile.
   * O(log n) an item.
   *
   * @throws `invalid` if two items cannot be ordered.
   */
  *drain(): Generator<T, void, undefined> {
    while (this.size > 0) yield this.pop()!;
  }

  /** Yields the items as they are now, in no particular order, and leaves them in. O(n). */
  [Symbol.iterator](): IterableIterator<T> {
    return this.items.slice().values();
  }

  /** The items in no particular order, which the constructor reads back. O(n). */
  toJSON(): T[] {
    return this.items.slice();
  }

  /** @internal */
  [INSPECT](...[, , , outer]: HookArguments): object {
    const shown = standIn("Heap", Array<T>);
    const printing = { original: this, shown, outer };
    for (const item of this.items) shown.push(shownIn(printing, item) as T);
    return shown;
  }
}

function heapify<T>(items: T[], compare: Compare<T>): T[] {
  // A lone item meets no other, and must be refused all the same if it has no order.
  if (items.length === 1) orderOf(compare, items[0]!, items[0]!);
  for (let top = (items.length >> 1) - 1; top >= 0; top--)
    sink(items, top, items.length, items[top]!, compare);
  return items;
}

/** Puts `item` into the heap under `top`, in place of the item there, comparing before it moves. */
function sink<T>(items: T[], top: number, end: number, item: T, compare: Compare<T>): void {
  // Most items belong near the bottom, so going all the way down and back takes fewer comparisons.
  let place = top;
  for (let child = 2 * top + 1; child < end; child = 2 * place + 1) {
    // Adding the outcome spares a branch that the processor could only guess.
    place =
      child + 1 < end
        ? child + Number(orderOf(compare, items[child + 1]!, items[child]!) < 0)
        : child;
  }
  while (place > top && orderOf(compare, item, items[place]!) < 0) place = (place - 1) >> 1;
  for (let carried = item; place >= top; place = (place - 1) >> 1) {
    const displaced = items[place]!;
    items[place] = carried;
    carried = displaced;
  }
}
