// What an edit knows of the state. Reading and planning write to none of it.
import { isItem, notAnItem } from "../plain/entries.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import type { Fields } from "../support/kinds.js";

/** An id as the table compares it. In a plain object, 3 has the key "3". */
export type Key = unknown;

/** In place of a parent's key: the top level. */
export const TOP: unique symbol = /* @__PURE__ */ Symbol();

/** Where an id was listed before the edit. */
export interface Listing {
  /** The id as that list spells it. */
  readonly id: unknown;
  readonly parent: Key;
  readonly index: number;
  /** Another listing of the same id, in a store that is no tree. */
  readonly other: Listing | undefined;
}

/** The options, once they have been checked. */
export interface StoreShape {
  readonly records: PropertyKey;
  readonly roots: PropertyKey | null;
  readonly childIds: PropertyKey;
  readonly parentId?: PropertyKey | undefined;
  readonly noParent?: "null" | "omit" | undefined;
}

/** A state that has been read. The table, the records and the lists are the caller's own. */
export interface Store {
  readonly shape: StoreShape;
  readonly keyOf: (id: unknown) => Key;
  readonly idOf: (record: Fields) => unknown;
  readonly readList: (record: unknown) => unknown;
  readonly table: Fields | ReadonlyMap<Key, unknown>;
  /**
   * An index of the table. It passes through a library's proxy only once, and compares keys as
   * `listings` does, where a reactive Map or a subclass may have rules of its own.
   */
  readonly records: ReadonlyMap<Key, unknown>;
  /** Null if the state has no list of roots. */
  readonly roots: readonly unknown[] | null;
  readonly listings: Map<Key, Listing>;
}

/** The record with this key, or undefined if it is not loaded. Throws `invalid` if it is no object. */
export function recordAt(store: Store, key: Key): Fields | undefined {
  const record = store.records.get(key) ?? undefined;
  if (record === undefined || isItem(record)) return record;
  throw notAnItem(`The record ${describe(key)}`, record);
}

/** The ids that a record or the top level lists, with any empty entries. */
export function listAt(store: Store, key: Key): readonly unknown[] {
  const list = key === TOP ? store.roots : store.readList(store.records.get(key));
  return (list ?? []) as unknown[];
}

/** Where the key is listed, if anywhere. Throws `duplicate-id` if it is listed twice. */
export function soleListing(store: Store, key: Key): Listing | undefined {
  const listing = store.listings.get(key);
  if (!listing?.other) return listing;
  throw new TreeError(
    "duplicate-id",
    `The id ${describe(listing.id)} is listed twice${whereListed(listing.other, listing)}.`,
  );
}

/** The rest of that message. The roots are read first, so only `first` can be theirs alone. */
function whereListed(first: Listing, second: Listing): string {
  if (first.parent === second.parent) {
    return ` by ${nameOf(first.parent)}, at ${first.index} and ${second.index}. Take one entry out`;
  }
  const orElse = first.parent === TOP ? ", or set roots to null if that lists every id" : "";
  return `, by ${nameOf(first.parent)} and ${nameOf(second.parent)}. Take it out of one list${orElse}`;
}

/** The key of an id that the caller names. Throws `invalid` for a test or a record in its place. */
export function checkedKey(store: Store, id: unknown): Key {
  if (!isObject(id) || store.records.has(id)) return store.keyOf(id);
  throw new TreeError(
    "invalid",
    `Expected an id, not ${describe(id)}. Pass one id, or an array of them.`,
  );
}

/** Names the owner of a list in a message. */
export function nameOf(key: Key): string {
  return key === TOP ? "the roots" : `the record ${describe(key)}`;
}

/** The error for a record that lies below itself. */
export function inALoop(key: Key): TreeError {
  return new TreeError(
    "cycle",
    `The record ${describe(key)} is inside itself. Take it out of the list that holds it.`,
  );
}
