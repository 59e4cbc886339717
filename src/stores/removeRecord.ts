import type { Ids } from "../plain/ids.js";
import { planRemove } from "./planRemove.js";
import { readStore } from "./readStore.js";
import type { RecordId, StoreOptions } from "./types.js";
import { writeCopy } from "./writeCopy.js";

/**
 * A new state without the records that have these ids, or their descendants. A list that loses its
 * last id stays. If the store has none of the ids, `state` comes back. O(n).
 *
 * Loops and ids listed twice are left alone outside what is deleted. For a draft or a reactive
 * state, use {@link removeRecordInPlace}.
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
  const plan = planRemove(store, idOrIds);
  return plan ? writeCopy(state, store, plan) : state;
}
