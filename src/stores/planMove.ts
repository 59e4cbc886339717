import { isEmptyEntry } from "../plain/entries.js";
import { adjoin, type AnyPlace } from "../plain/place.js";
import { findSlot } from "./findSlot.js";
import { presentIds } from "./ids.js";
import { indexesOf, linkAt, type Plan } from "./plan.js";
import { listAt, type Store, TOP } from "./store.js";
import { outermostInOrder } from "./treeOrder.js";

/** The plan for a move, or null if the store has none of the ids or they are there already. */
export function planMove(store: Store, idOrIds: unknown, place: AnyPlace): Plan | null {
  const idByKey = presentIds(store, idOrIds);
  if (idByKey.size === 0) return null;
  const moved = new Set(outermostInOrder(store, new Set(idByKey.keys())));
  const slot = findSlot(store, place, moved);
  const { parent, parentId, gap } = slot;
  const leaving = indexesOf(store, parent, moved);
  const isThere =
    parent === TOP && !store.roots
      ? [...moved].every((key) => !store.listings.has(key))
      : leaving.length === moved.size &&
        adjoin(listAt(store, parent), leaving, gap, (id) => !isEmptyEntry(id));
  if (isThere) return null;
  const ids = Array.from(moved, (key) => idByKey.get(key));
  const gapOnceLeft = gap - leaving.filter((at) => at < gap).length;
  return {
    unlinked: moved,
    link: linkAt(store, { ...slot, gap: gapOnceLeft }, ids),
    reparented: { keys: moved, parentId },
  };
}
