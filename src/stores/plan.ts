// What an edit is to change. A planner finds that without writing anything, and then one of two
// writers applies it: `writeCopy` to a new state, or `writeInPlace` to the state itself.
import type { Fields } from "../support/kinds.js";
import type { Slot } from "./findSlot.js";
import { type Key, listAt, type Store, TOP } from "./store.js";

/** A record to put in the table. */
export interface Addition {
  readonly key: Key;
  readonly record: Fields;
  /** What its parent field is to say. Null for the top level. */
  readonly parentId: unknown;
}

/** Ids to put in a list. */
export interface Link {
  readonly parent: Key;
  /** Where the first of them goes, once the plan's `unlinked` have left the list. */
  readonly index: number;
  readonly ids: readonly unknown[];
}

/** The steps of an edit, in the order in which they are taken. */
export interface Plan {
  /** In the order that the caller gave. */
  readonly added?: readonly Addition[];
  /** The keys that leave their lists. */
  readonly unlinked?: ReadonlySet<Key>;
  readonly link?: Link | undefined;
  /** The keys whose parent fields are to say `parentId`, which is null for the top level. */
  readonly reparented?: { readonly keys: ReadonlySet<Key>; readonly parentId: unknown };
  /** The keys that leave the table, parents first. */
  readonly deleted?: readonly Key[];
}

/** The link that puts ids at a slot. A top level without a list needs none. */
export function linkAt(store: Store, slot: Slot, ids: readonly unknown[]): Link | undefined {
  if (slot.parent === TOP && !store.roots) return undefined;
  return { parent: slot.parent, index: slot.gap, ids };
}

/** The owners of the lists that hold these keys. */
export function parentsOf(store: Store, keys: Iterable<Key>): Set<Key> {
  const parents = new Set<Key>();
  for (const key of keys) {
    const listing = store.listings.get(key);
    if (listing) parents.add(listing.parent);
  }
  return parents;
}

/** The rising indexes at which the parent's list holds these keys. */
export function indexesOf(store: Store, parent: Key, keys: ReadonlySet<Key>): number[] {
  const list = listAt(store, parent);
  return [...list.keys()].filter((at) => keys.has(store.keyOf(list[at])));
}

/** Whether a record with this parent id is to have no parent field. */
export function omitsParentField({ shape }: Store, parentId: unknown): boolean {
  return parentId === null && shape.noParent === "omit";
}
