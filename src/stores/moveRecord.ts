import type { Ids } from "../plain/ids.js";
import type { Place } from "../plain/place.js";
import { planMove } from "./planMove.js";
import { readStore } from "./readStore.js";
import type { RecordId, StoreOptions } from "./types.js";
import { writeCopy } from "./writeCopy.js";

/**
 * A new state with the records that have these ids at `place`, in their tree order and with their
 * subtrees. If the store has none of them, or they are there already, `state` comes back. O(n).
 *
 * Only the table, the list of roots and the records that change are copies. For a draft or a
 * reactive state, use {@link moveRecordInPlace}.
 *
 * Records that the roots do not reach are left alone unless you name them, and then come after the
 * others, in the order of the table. Loops and ids listed twice are left alone too, where the edit
 * does not meet them.
 *
 * @throws `cycle` if the place is inside a moved record or below a loop; `duplicate-id` if an id
 * that is moved, is the place or lies above it is listed twice; `invalid` if the place is not there,
 * if its parent is not loaded, if the options do not fit the state, or if an object to copy is an
 * instance of a class.
 * @example
 * ```ts
 * const shape = { records: "blocks", roots: "top", childIds: "childIds" } as const;
 * set((state) => moveRecord(state, id, { after: otherId }, shape));
 * ```
 */
export function moveRecord<State extends object, Field extends keyof State>(
  state: State,
  idOrIds: NoInfer<Ids<RecordId<State, Field>>>,
  place: NoInfer<Place<RecordId<State, Field>>>,
  options: StoreOptions<NoInfer<State>, Field>,
): State {
  const store = readStore(state, options);
  const plan = planMove(store, idOrIds, place);
  return plan ? writeCopy(state, store, plan) : state;
}
