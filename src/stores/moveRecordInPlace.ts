import type { Ids } from "../plain/ids.js";
import type { Place } from "../plain/place.js";
import { readProxiedTable } from "./plainTable.js";
import { planMove } from "./planMove.js";
import { readStore } from "./readStore.js";
import type { RecordId, StoreOptions } from "./types.js";
import { writeInPlace } from "./writeInPlace.js";

/**
 * Does what {@link moveRecord} does, by writing to `state` itself: a draft of Immer or Redux
 * Toolkit, or the reactive state of Vue, Pinia, MobX, Valtio or Svelte. It writes only the lists and
 * parent fields that change, so only their watchers run again. It reads every list, and so takes
 * O(n), and a call inside an effect subscribes that effect to the whole store.
 *
 * - The state and its records may be instances of classes, and the table a library's own map. A
 *   `SvelteMap` does not watch inside its values, so its records must be instances of a class with
 *   `$state` fields.
 * - The table and the list of roots stay the same objects. A record's list is replaced if it is
 *   missing, empty or frozen, or if another record may have the same array. But an instance of a
 *   class keeps an empty `observable.array()` or `reactive([])` that no other record has at the
 *   time, so do not use one such array as the default of all instances.
 * - Otherwise, each run of neighbouring ids leaves a list by one `splice`, and the ids enter by
 *   another for each 10,000. If more than 100 runs leave one list, the ids between them are taken
 *   out and put back, which keeps the time linear.
 * - A moved record is in no list between those two writes. Batch the edit where watchers are
 *   synchronous.
 * - A view that ignores writes, such as Vue's `readonly`, ignores these too. In Solid, edit inside
 *   `produce`, and in Automerge inside `change`. In Valtio, pass the proxy. A snapshot is refused
 *   unless the edit only adds fields, or the store has no list at all. Then the edit spoils that
 *   snapshot, which Valtio caches, and never reaches the proxy.
 * - If the library itself refuses a value, as SyncedStore does with an object that it already holds,
 *   the writes before that one stay.
 * - Immer makes no draft of a record that you add, until the next reducer. If it may be frozen, add
 *   a copy, or use {@link insertRecordInPlace}.
 *
 * @throws as {@link moveRecord} does, but instances of classes are welcome; `invalid` if something
 * else that must be written is frozen or read-only, or is a record that the table has under two
 * ids. Nothing has been written then.
 * @example
 * ```ts
 * const state = reactive(page);
 * moveRecordInPlace(state, id, { after: otherId }, shape);
 * ```
 */
export function moveRecordInPlace<State extends object, Field extends keyof State>(
  state: State,
  idOrIds: NoInfer<Ids<RecordId<State, Field>>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): void {
  const store = readStore(state, options, readProxiedTable);
  const plan = planMove(store, idOrIds, place);
  if (plan) writeInPlace(store, plan);
}
