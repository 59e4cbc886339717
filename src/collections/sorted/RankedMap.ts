import { checkFunction, checkInteger } from "../../support/checks.js";
import { type HookArguments, INSPECT } from "../../support/inspect.js";
import { inspectEntries, type MapIteratorOf } from "../entries.js";
import { type Compare, type OrderOptions, rawOrder } from "../order.js";
import { type Cursor, RangeIterator } from "./RangeIterator.js";
import type { RangeOptions } from "./SortedMap.js";

const pickKey = <K>(key: K): K => key;
const pickValue = <V>(_key: unknown, value: V): V => value;
const pickEntry = <K, V>(key: K, value: V): [K, V] => [key, value];

/** The part of `SortedMap` that follows from counting keys and finding an entry by its index. */
export abstract class RankedMap<K, V> {
  /** @internal */
  readonly compare: Compare<K>;
  /** @internal */
  version = 0;

  constructor(options: OrderOptions<K> | Compare<K> | undefined) {
    this.compare = rawOrder(options);
  }

  /** How many entries there are. O(1). */
  abstract get size(): number;

  /** @internal */
  abstract countBelow(key: K, orEqual: boolean): number;

  /** @internal */
  abstract cursorAt(index: number, reverse: boolean): Cursor<K, V>;

  /** Yields the keys in order. O(n). */
  keys(): MapIteratorOf<K> {
    return new RangeIterator<K, V, K>(this, {}, pickKey);
  }

  /** Yields the values in key order. O(n). */
  values(): MapIteratorOf<V> {
    return new RangeIterator<K, V, V>(this, {}, pickValue);
  }

  /** Yields `[key, value]` in key order. O(n). */
  entries(): MapIteratorOf<[K, V]> {
    return this.range();
  }

  /** Yields `[key, value]` in key order, as `entries` does. O(n). */
  [Symbol.iterator](): MapIteratorOf<[K, V]> {
    return this.range();
  }

  /**
   * Yields the entries between two keys, lazily. By default `from` is included and `to` is not.
   * O(height + output).
   *
   * @throws `invalid`, at the first step, if `from` or `to` cannot be ordered.
   */
  range(options?: RangeOptions<K>): MapIteratorOf<[K, V]> {
    return new RangeIterator<K, V, [K, V]>(this, { ...options }, pickEntry);
  }

  /**
   * Calls `visit` for each entry in key order, as a `Map` does. O(n).
   *
   * @throws `invalid` if `visit` is not a function.
   */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction("visit", visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /**
   * How many keys are smaller than `key`, which need not be in the map. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  rank(key: K): number {
    return this.countBelow(key, false);
  }

  /**
   * The entry at `index` in key order, counted from the end if negative, or undefined. O(height).
   *
   * @throws `invalid` if `index` is not an integer.
   */
  at(index: number): [K, V] | undefined {
    checkInteger("An index", index);
    return this.entryAt(index < 0 ? index + this.size : index);
  }

  /** The entry with the smallest key, or undefined if the map is empty. O(height). */
  min(): [K, V] | undefined {
    return this.at(0);
  }

  /** The entry with the greatest key, or undefined if the map is empty. O(height). */
  max(): [K, V] | undefined {
    return this.at(-1);
  }

  /**
   * The last entry at or below `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  floor(key: K): [K, V] | undefined {
    return this.entryAt(this.countBelow(key, true) - 1);
  }

  /**
   * The first entry at or above `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  ceiling(key: K): [K, V] | undefined {
    return this.entryAt(this.countBelow(key, false));
  }

  /**
   * The last entry below `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  lower(key: K): [K, V] | undefined {
    return this.entryAt(this.countBelow(key, false) - 1);
  }

  /**
   * The first entry above `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  higher(key: K): [K, V] | undefined {
    return this.entryAt(this.countBelow(key, true));
  }

  /** The entries in key order, which the constructor reads back. O(n). */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** @internal */
  [INSPECT](...given: HookArguments): object {
    return inspectEntries(this.constructor.name, this, given);
  }

  /** @internal */
  entryAt(index: number): [K, V] | undefined {
    if (index < 0 || index >= this.size) return undefined;
    const cursor = this.cursorAt(index, false);
    return [cursor.key(), cursor.value()];
  }
}
