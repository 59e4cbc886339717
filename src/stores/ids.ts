import { idsIn } from "../plain/ids.js";
import { checkedKey, type Key, recordAt, soleListing, type Store } from "./store.js";

/**
 * The key of each of these ids that is listed or has a record, with the id as its list spells it.
 * Throws `duplicate-id` for one that is listed twice.
 */
export function presentIds(store: Store, idOrIds: unknown): Map<Key, unknown> {
  const present = new Map<Key, unknown>();
  // An array may itself be a key of a Map.
  for (const id of store.records.has(idOrIds) ? [idOrIds] : idsIn(idOrIds)) {
    const key = checkedKey(store, id);
    const listing = soleListing(store, key);
    if (listing) present.set(key, listing.id);
    else if (recordAt(store, key)) present.set(key, ownId(store, id));
  }
  return present;
}

/** An id as its record spells it, or failing that its list: 3, where the caller may say "3". */
export function ownId(store: Store, id: unknown): unknown {
  const key = store.keyOf(id);
  const own = store.idOf(recordAt(store, key)!);
  return store.keyOf(own) === key ? own : (store.listings.get(key)?.id ?? id);
}
