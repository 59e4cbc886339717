import type { RangeOptions } from "./SortedMap.js";

/** A place among a structure's entries. It is good until a key is added or deleted. */
export interface Cursor<K, V> {
  key(): K;
  value(): V;
  /** Steps to the next entry in the cursor's direction. There must be one. */
  advance(): void;
}

/** What a structure provides so that bounds and ranges can be written once. */
export interface Ranked<K, V> {
  readonly size: number;
  /** Changes whenever a key is added or deleted. */
  readonly version: number;
  countBelow(key: K, orEqual: boolean): number;
  cursorAt(index: number, reverse: boolean): Cursor<K, V>;
}

/**
 * Runs over a range by rank, so it compares no keys until the map changes under it. A class, since
 * resuming a generator costs more than this whole step.
 */
export class RangeIterator<K, V, Out> implements IterableIterator<Out> {
  // No field may be called `map`, `take` or the like: it would hide the engine's helper.
  private readonly source: Ranked<K, V>;
  private readonly range: RangeOptions<K>;
  private readonly pick: (key: K, value: V) => Out;
  private cursor: Cursor<K, V> | null = null;
  private version = -1;
  /** How many entries the cursor has yet to step to; -1 once the iteration is over. */
  private remaining = 0;
  private lastKey: K | undefined;

  constructor(source: Ranked<K, V>, range: RangeOptions<K>, pick: (key: K, value: V) => Out) {
    this.source = source;
    this.range = range;
    this.pick = pick;
    this.lastKey = undefined;
  }

  next(): IteratorResult<Out, undefined> {
    if (this.version !== this.source.version && this.remaining >= 0) this.seek();
    else if (--this.remaining >= 0) this.cursor!.advance();
    const done = this.remaining < 0;
    // One result literal, so that the optimiser can do without allocating it.
    return { value: done ? undefined : this.current(), done } as IteratorResult<Out, undefined>;
  }

  private current(): Out {
    this.lastKey = this.cursor!.key();
    return this.pick(this.lastKey, this.cursor!.value());
  }

  [Symbol.iterator](): this {
    return this;
  }

  private seek(): void {
    const { source: map } = this;
    const { from, to, includeFrom = true, includeTo = false, reverse = false } = this.range;
    let low = from === undefined ? 0 : map.countBelow(from, !includeFrom);
    let high = to === undefined ? map.size : map.countBelow(to, includeTo);
    if (this.cursor && reverse) high = map.countBelow(this.lastKey as K, false);
    else if (this.cursor) low = map.countBelow(this.lastKey as K, true);
    this.version = map.version;
    this.remaining = high - low - 1;
    if (low < high) this.cursor = map.cursorAt(reverse ? high - 1 : low, reverse);
  }
}

// Like a Map's iterator, it gets `map`, `take` and the rest on engines that have them.
const arrayIterator: unknown = Object.getPrototypeOf([].values());
Object.setPrototypeOf(RangeIterator.prototype, Object.getPrototypeOf(arrayIterator) as object);
