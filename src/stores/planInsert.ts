import type { AnyPlace } from "../plain/place.js";
import { findSlot } from "./findSlot.js";
import { readNewRecords } from "./newRecords.js";
import { linkAt, type Plan } from "./plan.js";
import type { Store } from "./store.js";

/** The plan for an insert, or null if there is nothing to insert. */
export function planInsert(store: Store, recordOrRecords: unknown, place: AnyPlace): Plan | null {
  const records = readNewRecords(store, recordOrRecords);
  const slot = findSlot(store, place, new Set());
  if (records.length === 0) return null;
  const added = records.map(({ key, record, parent }) => ({
    key,
    record,
    parentId: parent ? parent.id : slot.parentId,
  }));
  const topIds = records.filter(({ parent }) => !parent).map(({ id }) => id);
  return { added, link: linkAt(store, slot, topIds) };
}
