import { isEmptyEntry } from "../plain/entries.js";
import { type AnyPlace, gapAmong, insideMoved, noSuchPlace, sideOf } from "../plain/place.js";
import { describe, TreeError } from "../support/errors.js";
import { ownId } from "./ids.js";
import {
  checkedKey,
  inALoop,
  type Key,
  listAt,
  nameOf,
  recordAt,
  soleListing,
  type Store,
  TOP,
} from "./store.js";

/** A place that has been found in a store. */
export interface Slot {
  readonly parent: Key;
  /** What the parent field of a record there says. Null for the top level. */
  readonly parentId: unknown;
  /** The index, in the parent's list as it is now, of the entry after the place. */
  readonly gap: number;
}

/** Finds `place`, given the keys that are being moved, and checks the way from it to the top. */
export function findSlot(store: Store, place: AnyPlace, moved: ReadonlySet<Key>): Slot {
  const side = sideOf(place);
  if (side === "parent") return slotUnder(store, place, moved);
  const key = checkedKey(store, place[side]);
  const listing = soleListing(store, key);
  if (!listing) {
    if (store.roots || !recordAt(store, key)) throw noSuchPlace(place[side], "list");
    return { parent: TOP, parentId: null, gap: 0 };
  }
  const { parent, index } = listing;
  checkAncestors(store, parent, moved);
  const parentId = parent === TOP ? null : ownId(store, parent);
  return { parent, parentId, gap: side === "after" ? index + 1 : index };
}

function slotUnder(store: Store, place: AnyPlace, moved: ReadonlySet<Key>): Slot {
  const parent = place.parent === null ? TOP : checkedKey(store, place.parent);
  if (parent !== TOP && !recordAt(store, parent)) {
    if (!store.listings.has(parent)) throw noSuchPlace(place.parent, "record");
    throw new TreeError(
      "invalid",
      `The parent ${describe(place.parent)} is not loaded. Set its record in the table first.`,
    );
  }
  if (parent === TOP && !store.roots && place.index !== undefined) {
    throw new TreeError(
      "invalid",
      "With roots: null, the top level has no order. Leave out index.",
    );
  }
  const list = listAt(store, parent);
  const stays = (at: number): boolean =>
    !isEmptyEntry(list[at]) && !moved.has(store.keyOf(list[at]));
  const gap = gapAmong(list, place, stays);
  checkAncestors(store, parent, moved);
  return { parent, parentId: parent === TOP ? null : ownId(store, place.parent), gap };
}

/** Throws unless one way leads from `parent` to the top, and passes nothing that is being moved. */
function checkAncestors(store: Store, parent: Key, moved: ReadonlySet<Key>): void {
  const passed = new Set<Key>();
  for (let key = parent; key !== TOP; key = soleListing(store, key)?.parent ?? TOP) {
    if (moved.has(key)) throw insideMoved(nameOf(key));
    if (passed.has(key)) throw inALoop(key);
    passed.add(key);
  }
}
