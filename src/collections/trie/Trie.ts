import { describe, TreeError } from "../../support/errors.js";
import { type HookArguments, INSPECT } from "../../support/inspect.js";
import { inspectEntries, type MapIteratorOf, setEntries } from "../entries.js";
import { type Branches, NO_VALUE } from "./branches.js";
import { insert, remove } from "./edits.js";
import { entriesFrom, longestPrefix, lookUp } from "./lookups.js";

/**
 * A map from strings that can search by prefix, kept as a path-compressed trie. It iterates in
 * code-unit order. You may set and delete while you iterate: the iteration goes on from the last
 * key that it gave.
 *
 * @example
 * new Trie([["/api", 1]]).longestPrefixOf("/api/users"); // ["/api", 1]
 */
export class Trie<V> implements Iterable<[string, V]> {
  /** @internal */
  top: Branches<V> = ["", NO_VALUE, null];
  /** @internal */
  count = 0;
  /** @internal */
  version = 0;

  /**
   * Makes a trie of `[key, value]` pairs. O(the keys' total length).
   *
   * @throws `invalid` if `entries` is not a list of pairs, or a key is not a string.
   */
  constructor(entries?: Iterable<readonly [string, V]> | null) {
    setEntries(this, entries);
  }

  /** How many entries there are. O(1). */
  get size(): number {
    return this.count;
  }

  /**
   * The value for `key`, or undefined. O(key length).
   *
   * @throws `invalid` if `key` is not a string.
   */
  get(key: string): V | undefined {
    const value = lookUp(this.top, checkKey(key));
    return value === NO_VALUE ? undefined : value;
  }

  /**
   * Whether `key` itself is stored, and not only longer keys that start with it. O(key length).
   *
   * @throws `invalid` if `key` is not a string.
   */
  has(key: string): boolean {
    return lookUp(this.top, checkKey(key)) !== NO_VALUE;
  }

  /**
   * Stores `value` for `key`, and returns the trie. O(key length).
   *
   * @throws `invalid` if `key` is not a string.
   */
  set(key: string, value: V): this {
    if (insert(this.top, checkKey(key), value)) {
      this.count++;
      this.version++;
    }
    return this;
  }

  /**
   * Removes the entry for `key`, and says whether there was one. Longer keys stay. O(key length).
   *
   * @throws `invalid` if `key` is not a string.
   */
  delete(key: string): boolean {
    if (!remove(this.top, checkKey(key))) return false;
    this.count--;
    this.version++;
    return true;
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.top = ["", NO_VALUE, null];
    this.count = 0;
    this.version++;
  }

  /** Yields the keys in order. O(the keys' total length). */
  *keys(): MapIteratorOf<string> {
    for (const [key] of this) yield key;
  }

  /** Yields the values in key order. O(the keys' total length). */
  *values(): MapIteratorOf<V> {
    for (const [, value] of this) yield value;
  }

  /** Yields `[key, value]` in key order. O(the keys' total length). */
  entries(): MapIteratorOf<[string, V]> {
    return this.withPrefix("");
  }

  /** Yields `[key, value]` in key order, as `entries` does. */
  [Symbol.iterator](): MapIteratorOf<[string, V]> {
    return this.withPrefix("");
  }

  /**
   * Yields the entries whose keys start with `prefix`, lazily and in key order. O(prefix + output).
   *
   * @throws `invalid` if `prefix` is not a string.
   */
  *withPrefix(prefix: string): MapIteratorOf<[string, V]> {
    for (let first: string | null = checkKey(prefix); first !== null;) {
      const { version } = this;
      const entries: Iterable<[string, V]> = entriesFrom(this.top, first);
      first = null;
      for (const [key, value] of entries) {
        if (prefix !== "" && !key.startsWith(prefix)) return;
        yield [key, value];
        if (this.version === version) continue;
        // The smallest string after `key`.
        first = `${key}\0`;
        break;
      }
    }
  }

  /**
   * The entry with the longest key that `text` starts with, or undefined. It compares characters
   * and not path segments, so `"/api"` is a prefix of `"/apiary"`. O(text length).
   *
   * @throws `invalid` if `text` is not a string.
   */
  longestPrefixOf(text: string): [string, V] | undefined {
    return longestPrefix(this.top, checkKey(text));
  }

  /** The entries in key order, which the constructor reads back. O(the keys' total length). */
  toJSON(): [string, V][] {
    return [...this];
  }

  /** @internal */
  [INSPECT](...given: HookArguments): object {
    return inspectEntries("Trie", this, given);
  }
}

function checkKey(key: string): string {
  if (typeof key === "string") return key;
  throw new TreeError(
    "invalid",
    `A trie's keys are strings, not ${describe(key)}. Convert it first.`,
  );
}
