import { isEmptyEntry } from "../plain/entries.js";
import type { Ids } from "../plain/ids.js";
import { adjoin, type Place } from "../plain/place.js";
import { findSlot } from "./findSlot.js";
import { presentIds } from "./ids.js";
import { readStore } from "./readStore.js";
import { listAt, TOP } from "./store.js";
import { outermostInOrder } from "./treeOrder.js";
import type { RecordId, StoreOptions } from "./types.js";
import { enlist, setParentField, unlist, writeState } from "./writes.js";

/**
 * A new state with the records that have these ids at `place`, in their tree order and with their
 * subtrees. If the store has none of them, or they are there already, `state` comes back. O(n).
 *
 * @throws `cycle` if the place is inside a moved record or below a loop; `duplicate-id` if an id
 * that is moved, is the place or lies above it is listed twice; `invalid` if the place is not there,
 * if the options do not fit the state, or if an object to copy is an instance of a class.
 * @example
 * const shape = { records: "blocks", roots: "top", childIds: "childIds" } as const;
 * set((state) => moveRecord(state, id, { after: otherId }, shape));
 */
export function moveRecord<State extends object, Field extends keyof State>(
  state: State,
  idOrIds: NoInfer<Ids<RecordId<State, Field>>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): State {
  const store = readStore(state, options);
  const idByKey = presentIds(store, idOrIds);
  if (idByKey.size === 0) return state;
  const moved = new Set(outermostInOrder(store, new Set(idByKey.keys())));
  const { parent, parentId, gap } = findSlot(store, place, moved);
  const list = listAt(store, parent);
  const leaving = [...list.keys()].filter((at) => moved.has(store.keyOf(list[at])));
  const isThere =
    parent === TOP && !store.roots
      ? [...moved].every((key) => !store.listings.has(key))
      : leaving.length === moved.size && adjoin(list, leaving, gap, (id) => !isEmptyEntry(id));
  if (isThere) return state;
  unlist(store, moved);
  const ids = Array.from(moved, (key) => idByKey.get(key));
  enlist(store, parent, gap - leaving.filter((at) => at < gap).length, ids);
  for (const key of moved) setParentField(store, key, parentId);
  return writeState(state, store);
}
