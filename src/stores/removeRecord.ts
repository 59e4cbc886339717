import { isEmptyEntry } from "../plain/entries.js";
import type { Ids } from "../plain/ids.js";
import { presentIds } from "./ids.js";
import { readStore } from "./readStore.js";
import { inALoop, type Key, listAt, recordAt, soleListing, type Store } from "./store.js";
import type { RecordId, StoreOptions } from "./types.js";
import { deleteRecord, unlist, writeState } from "./writes.js";

/**
 * A new state without the records that have these ids, or their descendants. A list that loses its
 * last id stays. If the store has none of the ids, `state` comes back. O(n).
 *
 * @throws `duplicate-id` if an id to delete is listed twice; `cycle` if it is inside itself;
 * `invalid` if the options do not fit the state, or if an object to copy is an instance of a class.
 */
export function removeRecord<State extends object, Field extends keyof State>(
  state: State,
  idOrIds: NoInfer<Ids<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): State {
  const store = readStore(state, options);
  const named = [...presentIds(store, idOrIds).keys()];
  if (named.length === 0) return state;
  const deleted = new Set<Key>();
  for (const key of named) deleteSubtree(store, key, deleted);
  const outermost = named.filter((key) => !deleted.has(store.listings.get(key)?.parent));
  unlist(store, new Set(outermost));
  return writeState(state, store);
}

/** Each id here is listed once, so a loop can only lead back to `top`. */
function deleteSubtree(store: Store, top: Key, deleted: Set<Key>): void {
  const queue = [top];
  for (const key of queue) {
    deleted.add(key);
    for (const id of recordAt(store, key) ? listAt(store, key) : []) {
      if (isEmptyEntry(id)) continue;
      const child = store.keyOf(id);
      soleListing(store, child);
      if (child === top) throw inALoop(top);
      queue.push(child);
    }
    deleteRecord(store, key);
  }
}
