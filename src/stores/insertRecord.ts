import type { Place } from "../plain/place.js";
import { planInsert } from "./planInsert.js";
import { readStore } from "./readStore.js";
import type { RecordId, Records, StoreOptions } from "./types.js";
import { writeCopy } from "./writeCopy.js";

/**
 * A new state with one more record, or with an array of them. They may be whole subtrees, in any
 * order: a record that another of them lists goes there, and the rest go to `place`. O(n).
 *
 * Their parent fields are set, so where your type requires that field, pass null. A parent without
 * a list gets one. A new record may list ids that are not loaded. For a draft or a reactive state,
 * use {@link insertRecordInPlace}.
 *
 * @throws `duplicate-id` for an id that is taken or listed already; `invalid` for a record without
 * an id, for null, undefined or false in a new list, and for a record whose parent field names
 * another new one that does not list it; `cycle` if the new records list each other in a loop; and
 * for the place and the options, as {@link moveRecord} does.
 * @example
 * ```ts
 * insertRecord(state, { id: "b7", text: "Hello" }, { parent: "page", index: 0 }, shape);
 * ```
 */
export function insertRecord<State extends object, Field extends keyof State>(
  state: State,
  recordOrRecords: NoInfer<Records<State, Field>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): State {
  const store = readStore(state, options);
  const plan = planInsert(store, recordOrRecords, place);
  return plan ? writeCopy(state, store, plan) : state;
}
