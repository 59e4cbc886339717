// What `insertRecord` is given, checked against the store and against itself.
import { entriesIn, isEmptyEntry, isItem, notAnItem } from "../plain/entries.js";
import { isList } from "../support/checks.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import type { Fields } from "../support/kinds.js";
import { plainKey } from "./plainTable.js";
import { noteList } from "./readStore.js";
import { inALoop, type Key, soleListing, type Store } from "./store.js";

/** A record to insert. */
export interface NewRecord {
  readonly record: Fields;
  readonly id: unknown;
  readonly key: Key;
  /** The new record that lists it, if any does. */
  parent?: NewRecord | undefined;
}

/** The records in the order given. Throws unless they are whole trees, with ids that are free. */
export function readNewRecords(store: Store, recordOrRecords: unknown): NewRecord[] {
  const byKey = new Map<Key, NewRecord>();
  // The new records as a store of their own, so that their lists are read as any others are.
  const added: Store = { ...store, listings: new Map() };
  for (const record of entriesIn(recordOrRecords)) {
    if (!isItem(record)) throw notAnItem("A new record", record);
    const id = checkedId(store, record);
    const key = store.keyOf(id);
    if (byKey.has(key) || isInUse(store, key)) throw takenId(store, id);
    byKey.set(key, { record, id, key });
    const list = store.readList(record);
    noteList(added, key, list);
    checkNoEmptyEntry(key, (list ?? []) as unknown[]);
  }
  for (const key of added.listings.keys()) {
    const { id, parent } = soleListing(added, key)!;
    const child = byKey.get(key);
    if (child) child.parent = byKey.get(parent);
    else if (isInUse(store, key)) throw listsOldId(parent, id);
  }
  const records = [...byKey.values()];
  checkNoLoops(records);
  for (const record of records) checkParentField(store, record, byKey);
  return records;
}

function checkedId(store: Store, record: Fields): unknown {
  const id = store.idOf(record);
  if (!isEmptyEntry(id) && !(store.keyOf === plainKey && isObject(id))) return id;
  if (isList(record)) throw new TreeError("invalid", "Pass several new records as an array.");
  const fields = Object.keys(record).map(describe).join(", ");
  throw new TreeError(
    "invalid",
    `A new record has ${describe(id)} for an id. Give it a string or a number, or set id to one ` +
      `of its fields: ${fields || "none"}.`,
  );
}

function hasRecord({ records }: Store, key: Key): boolean {
  return (records.get(key) ?? null) !== null;
}

function isInUse(store: Store, key: Key): boolean {
  return hasRecord(store, key) || store.listings.has(key);
}

function takenId(store: Store, id: unknown): TreeError {
  const key = store.keyOf(id);
  const fault =
    store.listings.has(key) && !hasRecord(store, key)
      ? "is listed already. To load its record, set it in the table"
      : "is taken. Give the new record another, or use moveRecord";
  return new TreeError("duplicate-id", `The id ${describe(id)} ${fault}.`);
}

function listsOldId(key: Key, id: unknown): TreeError {
  return new TreeError(
    "duplicate-id",
    `The new record ${describe(key)} lists ${describe(id)}, which the store has already. List the ` +
      "id of a copy, or insert the record without it and then use moveRecord.",
  );
}

/** Such an entry is what a failed look-up leaves, when the ids of a copy are mapped to new ones. */
function checkNoEmptyEntry(key: Key, list: readonly unknown[]): void {
  const index = list.findIndex(isEmptyEntry);
  if (index < 0) return;
  throw new TreeError(
    "invalid",
    `Entry ${index} of the new record ${describe(key)} is ${describe(list[index])}. ` +
      "Put an id there, or leave it out.",
  );
}

function checkNoLoops(records: readonly NewRecord[]): void {
  // Which climb first reached each record. Earlier climbs all ended at the top.
  const reachedFrom = new Map<NewRecord, NewRecord>();
  for (const start of records) {
    let at: NewRecord | undefined = start;
    for (; at && !reachedFrom.has(at); at = at.parent) reachedFrom.set(at, start);
    if (at && reachedFrom.get(at) === start) throw inALoop(at.id);
  }
}

/** A record that only names its parent would go to the place, and so beside that parent. */
function checkParentField(store: Store, added: NewRecord, byKey: Map<Key, NewRecord>): void {
  const { parentId: field } = store.shape;
  if (field === undefined) return;
  const named = byKey.get(store.keyOf(added.record[field]));
  if (!named || named === added || named === added.parent) return;
  throw new TreeError(
    "invalid",
    `The new record ${describe(added.id)} names ${describe(named.id)} as its parent, which does not ` +
      `list it. Add it to that record's ${describe(store.shape.childIds)}.`,
  );
}
