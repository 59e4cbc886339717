import type { Ids } from "../plain/ids.js";
import { readProxiedTable } from "./plainTable.js";
import { planRemove } from "./planRemove.js";
import { readStore } from "./readStore.js";
import type { RecordId, StoreOptions } from "./types.js";
import { writeInPlace } from "./writeInPlace.js";

/**
 * Does what {@link removeRecord} does, by writing to `state` itself: a draft, or a reactive state.
 * The rules of {@link moveRecordInPlace} hold here too. O(n).
 *
 * The ids leave their lists first, and then the records leave the table, parents first. So a watcher
 * that runs between two writes finds a record for each id that is still listed.
 *
 * @throws as {@link removeRecord} does, but instances of classes are welcome; `invalid` if something
 * that must be written is frozen or read-only. Nothing has been written then.
 */
export function removeRecordInPlace<State extends object, Field extends keyof State>(
  state: State,
  idOrIds: NoInfer<Ids<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): void {
  const store = readStore(state, options, readProxiedTable);
  const plan = planRemove(store, idOrIds);
  if (plan) writeInPlace(store, plan);
}
