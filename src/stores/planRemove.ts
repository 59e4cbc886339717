import { isEmptyEntry } from "../plain/entries.js";
import { presentIds } from "./ids.js";
import type { Plan } from "./plan.js";
import { inALoop, type Key, listAt, recordAt, soleListing, type Store } from "./store.js";

/** The plan for a removal, or null if the store has none of the ids. */
export function planRemove(store: Store, idOrIds: unknown): Plan | null {
  const named = [...presentIds(store, idOrIds).keys()];
  if (named.length === 0) return null;
  const taken = new Set<Key>();
  const subtrees = named.map((key) => takeSubtree(store, key, taken));
  const outermost = named.filter((key) => !taken.has(store.listings.get(key)?.parent));
  // A later subtree may lie above an earlier one, but never below it.
  const parentsFirst = subtrees.reverse().flat();
  return {
    unlinked: new Set(outermost),
    deleted: parentsFirst.filter((key) => store.records.has(key)),
  };
}

/**
 * Adds the keys of a subtree to `taken`, and returns those that are new there, parents first.
 * Each id here is listed once, so a loop can only lead back to `top`.
 */
function takeSubtree(store: Store, top: Key, taken: Set<Key>): Key[] {
  if (taken.has(top)) return [];
  const queue = [top];
  for (const key of queue) {
    taken.add(key);
    for (const id of recordAt(store, key) ? listAt(store, key) : []) {
      if (isEmptyEntry(id)) continue;
      const child = store.keyOf(id);
      soleListing(store, child);
      if (child === top) throw inALoop(top);
      if (!taken.has(child)) queue.push(child);
    }
  }
  return queue;
}
