import type { TreeNode } from "../../core/node.js";
import type { MapIteratorOf } from "../entries.js";

/** Which entries the `range` of a {@link SortedMap} gives. */
export interface RangeOptions<K> {
  /** The low end, also with `reverse`. By default the range starts at the smallest key. */
  from?: K | undefined;
  /** The high end, also with `reverse`. By default the range takes in the greatest key. */
  to?: K | undefined;
  /** Whether a key equal to `from` is in the range. Default true. */
  includeFrom?: boolean | undefined;
  /** Whether a key equal to `to` is in the range. Default false. */
  includeTo?: boolean | undefined;
  /** Yields the same entries from high to low. Default false. */
  reverse?: boolean | undefined;
}

/**
 * A map in key order: what {@link BTree}, {@link AvlTree}, {@link RedBlackTree} and
 * {@link BinarySearchTree} share. The height is O(log n) in all but the last. {@link OrderOptions}
 * says which keys can be ordered.
 *
 * - Two keys are the same if they compare as equal, so two dates with one time are one key. Do not
 *   change a key while it is stored.
 * - You may set and delete while you iterate. The iteration goes on from the last key that it gave.
 * - It fits where TypeScript wants a `ReadonlyMap`. Its iterators have `map`, `filter`, `toArray`
 *   and the other helpers wherever a `Map`'s have them, which is from Node 22 on.
 * - It is not a `Map`. `instanceof Map` is false, it does not fit the type `Map`, and
 *   `structuredClone` does not copy it. It lacks `Symbol.toStringTag`, `getOrInsert` and
 *   `getOrInsertComputed`. Where you need a real one, use `new Map(sorted)`.
 */
export interface SortedMap<K, V> extends Iterable<[K, V]> {
  /** How many entries there are. O(1). */
  readonly size: number;
  /**
   * The edges from the root to the deepest node, or -1 if the map is empty. O(1) for an `AvlTree`,
   * O(log n) for a `BTree`, and O(n) for the others.
   */
  readonly height: number;
  /**
   * The value for `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  get(key: K): V | undefined;
  /**
   * Whether there is an entry for `key`. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  has(key: K): boolean;
  /**
   * Stores `value` for `key`, and returns the map. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  set(key: K, value: V): this;
  /**
   * Removes the entry for `key`, and says whether there was one. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  delete(key: K): boolean;
  /** Removes every entry. O(1). */
  clear(): void;
  /** Yields the keys in order. O(n). */
  keys(): MapIteratorOf<K>;
  /** Yields the values in key order. O(n). */
  values(): MapIteratorOf<V>;
  /** Yields `[key, value]` in key order. O(n). */
  entries(): MapIteratorOf<[K, V]>;
  /** Yields `[key, value]` in key order, as `entries` does. O(n). */
  [Symbol.iterator](): MapIteratorOf<[K, V]>;
  /**
   * Calls `visit` for each entry in key order, as a `Map` does. O(n).
   *
   * @throws `invalid` if `visit` is not a function.
   */
  forEach(visit: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void;
  /** The entry with the smallest key, or undefined if the map is empty. O(height). */
  min(): [K, V] | undefined;
  /** The entry with the greatest key, or undefined if the map is empty. O(height). */
  max(): [K, V] | undefined;
  /**
   * The last entry at or below `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  floor(key: K): [K, V] | undefined;
  /**
   * The first entry at or above `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  ceiling(key: K): [K, V] | undefined;
  /**
   * The last entry below `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  lower(key: K): [K, V] | undefined;
  /**
   * The first entry above `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  higher(key: K): [K, V] | undefined;
  /**
   * The entry at `index` in key order, counted from the end if negative, or undefined. O(height).
   *
   * @throws `invalid` if `index` is not an integer.
   */
  at(index: number): [K, V] | undefined;
  /**
   * How many keys are smaller than `key`, which need not be in the map. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  rank(key: K): number;
  /**
   * Yields the entries between two keys, lazily. By default `from` is included and `to` is not.
   * O(height + output).
   *
   * @throws `invalid`, at the first step, if `from` or `to` cannot be ordered.
   */
  range(options?: RangeOptions<K>): MapIteratorOf<[K, V]>;
  /** The entries in key order, which the constructor reads back. O(n). */
  toJSON(): [K, V][];
  /** A snapshot of the structure's real shape, holding its keys; null when empty. O(n). */
  toTree(): TreeNode<K | K[] | null> | null;
}
