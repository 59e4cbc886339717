import type { Place } from "../plain/place.js";
import { findSlot } from "./findSlot.js";
import { readNewRecords } from "./newRecords.js";
import { readStore } from "./readStore.js";
import type { RecordId, Records, StoreOptions } from "./types.js";
import { enlist, setParentField, setRecord, writeState } from "./writes.js";

/**
 * A new state with one more record, or with an array of them. They may be whole subtrees, in any
 * order: a record that another of them lists goes there, and the rest go to `place`. Their parent
 * fields are set, and a parent without a list gets one. O(n).
 *
 * @throws `duplicate-id` for an id that is taken or listed already; `invalid` for a record without
 * an id, or whose list or parent field cannot be right; and as {@link moveRecord} does.
 * @example
 * insertRecord(state, { id: "b7", text: "Hello" }, { parent: "page", index: 0 }, shape);
 */
export function insertRecord<State extends object, Field extends keyof State>(
  state: State,
  recordOrRecords: NoInfer<Records<State, Field>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): State {
  const store = readStore(state, options);
  const added = readNewRecords(store, recordOrRecords);
  const slot = findSlot(store, place, new Set());
  if (added.length === 0) return state;
  for (const { key, record, parent } of added) {
    setRecord(store, key, record);
    setParentField(store, key, parent ? parent.id : slot.parentId);
  }
  const topIds = added.filter(({ parent }) => !parent).map(({ id }) => id);
  enlist(store, slot.parent, slot.gap, topIds);
  return writeState(state, store);
}
