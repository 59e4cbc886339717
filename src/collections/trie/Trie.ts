import { describe, TreeError } from "../../support/errors.js";
import { type HookArguments, INSPECT } from "../../support/inspect.js";
import { inspectEntries, type MapIteratorOf, setEntries } from "../entries.js";
import { type Branches, NO_VALUE } from "./branches.js";
import { insert, remove } from "./edits.js";
import { entriesFrom, longestPrefix, lookUp } from "./lookups.js";

/**
 * A map from strings that can search by prefix, as a path-compressed trie. Whatever takes a key
 * costs O(its length). Iteration is in code-unit order and, if you edit meanwhile, goes on from the
 * last key that it gave.
 *
 * @throws `invalid` for a key that is no string.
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

  constructor(entries?: Iterable<readonly [string, V]> | null) {
    setEntries(this, entries);
  }

  get size(): number {
    return this.count;
  }

  get(key: string): V | undefined {
    const value = lookUp(this.top, checkKey(key));
    return value === NO_VALUE ? undefined : value;
  }

  has(key: string): boolean {
    return lookUp(this.top, checkKey(key)) !== NO_VALUE;
  }

  set(key: string, value: V): this {
    if (insert(this.top, checkKey(key), value)) {
      this.count++;
      this.version++;
    }
    return this;
  }

  delete(key: string): boolean {
    if (!remove(this.top, checkKey(key))) return false;
    this.count--;
    this.version++;
    return true;
  }

  clear(): void {
    this.top = ["", NO_VALUE, null];
    this.count = 0;
    this.version++;
  }

  *keys(): MapIteratorOf<string> {
    for (const [key] of this) yield key;
  }

  *values(): MapIteratorOf<V> {
    for (const [, value] of this) yield value;
  }

  entries(): MapIteratorOf<[string, V]> {
    return this.withPrefix("");
  }

  [Symbol.iterator](): MapIteratorOf<[string, V]> {
    return this.withPrefix("");
  }

  /** Yields the entries whose keys start with `prefix`, lazily. */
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

  /** The entry with the longest key that `text` starts with. */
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
