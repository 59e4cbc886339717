import type { TreeNode } from "../../core/node.js";
import type { MapIteratorOf } from "../entries.js";

/** Which entries `range` gives. `from` is the low end, whichever way it runs. */
export interface RangeOptions<K> {
  from?: K | undefined;
  to?: K | undefined;
  /** Default true. */
  includeFrom?: boolean | undefined;
  /** Default false. */
  includeTo?: boolean | undefined;
  reverse?: boolean | undefined;
}

/**
 * A `Map` in key order. Whatever takes a key or an index costs O(height), and throws `invalid` for
 * a key that cannot be ordered. You may set and delete while iterating: iteration goes on from the
 * last key that it gave.
 */
export interface SortedMap<K, V> extends Iterable<[K, V]> {
  readonly size: number;
  /** The edges from the root to the deepest node; -1 when empty. */
  readonly height: number;
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): this;
  delete(key: K): boolean;
  clear(): void;
  keys(): MapIteratorOf<K>;
  values(): MapIteratorOf<V>;
  entries(): MapIteratorOf<[K, V]>;
  [Symbol.iterator](): MapIteratorOf<[K, V]>;
  forEach(visit: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void;
  /** The entry with the smallest key. */
  min(): [K, V] | undefined;
  /** The entry with the greatest key. */
  max(): [K, V] | undefined;
  /** The last entry at or below `key`. */
  floor(key: K): [K, V] | undefined;
  /** The first entry at or above `key`. */
  ceiling(key: K): [K, V] | undefined;
  /** The last entry below `key`. */
  lower(key: K): [K, V] | undefined;
  /** The first entry above `key`. */
  higher(key: K): [K, V] | undefined;
  /** The entry at `index` in key order, counted from the end if negative. */
  at(index: number): [K, V] | undefined;
  /** How many keys are smaller than `key`. */
  rank(key: K): number;
  /** The entries between two keys, lazily. */
  range(options?: RangeOptions<K>): MapIteratorOf<[K, V]>;
  /** The entries in key order, which the constructor reads back. O(n). */
  toJSON(): [K, V][];
  /** A snapshot of the structure's real shape, holding its keys; null when empty. O(n). */
  toTree(): TreeNode<K | K[] | null> | null;
}
