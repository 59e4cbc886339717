import type { Place } from "../plain/place.js";
import { readProxiedTable } from "./plainTable.js";
import { planInsert } from "./planInsert.js";
import { readStore } from "./readStore.js";
import type { RecordId, Records, StoreOptions } from "./types.js";
import { writeInPlace } from "./writeInPlace.js";

/**
 * Does what {@link insertRecord} does, by writing to `state` itself: a draft, or a reactive state.
 * The rules of {@link moveRecordInPlace} hold here too. O(n).
 *
 * The table gets a copy of a plain record and of its list, so read the record back from the table
 * before you change it. An instance of a class goes in as it is, and its parent field is written.
 *
 * The records enter the table children first, and before any list names them. So a watcher that
 * runs between two writes finds a record for each id, and the order of the table's keys may differ
 * from that of `insertRecord`.
 *
 * @throws as {@link insertRecord} does, but instances of classes are welcome; `invalid` if something
 * that must be written is frozen or read-only. Nothing has been written then.
 * @example
 * ```ts
 * insertRecordInPlace(state, { id: "b7", text: "" }, { parent: "page" }, shape);
 * state.blocks.b7.text = "Hello";
 * ```
 */
export function insertRecordInPlace<State extends object, Field extends keyof State>(
  state: State,
  recordOrRecords: NoInfer<Records<State, Field>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): void {
  const store = readStore(state, options, readProxiedTable);
  const plan = planInsert(store, recordOrRecords, place);
  if (plan) writeInPlace(store, plan);
}
