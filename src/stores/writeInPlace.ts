// Applies a plan to the state itself. Each step is first prepared, which may throw and writes
// nothing of the caller's. Only when all are prepared does the first write run.
import { isEmptyEntry } from "../plain/entries.js";
import { describe, TreeError } from "../support/errors.js";
import { type Fields, isMap, isPlain } from "../support/kinds.js";
import { childrenFirst } from "./childrenFirst.js";
import { type Addition, indexesOf, omitsParentField, parentsOf, type Plan } from "./plan.js";
import { spliceIn, spliceOut } from "./splices.js";
import { type Key, listAt, nameOf, recordAt, type Store, TOP } from "./store.js";
import { hasOwnSplice, setField, type WriteChecks, writeChecksFor } from "./writable.js";

/** The writes that have been prepared. */
interface Batch {
  readonly store: Store;
  readonly checks: WriteChecks;
  readonly added: readonly Addition[];
  readonly writes: (() => void)[];
  /** The caller's records that they write to, with the key of each. */
  readonly written: Map<unknown, Key>;
}

/** Writes in the plan's order, so that between two writes no list names a record too early or late. */
export function writeInPlace(store: Store, plan: Plan): void {
  const { added = [], unlinked = new Set(), link, reparented, deleted = [] } = plan;
  const checks = writeChecksFor(store);
  const batch: Batch = { store, checks, added, writes: [], written: new Map() };
  if (link?.parent === TOP) prepareOwnRoots(batch);
  for (const addition of childrenFirst(store, added)) prepareAddition(batch, addition);
  for (const parent of parentsOf(store, unlinked)) {
    const indexes = indexesOf(store, parent, unlinked);
    prepareList(batch, parent, (list) => spliceOut(list, indexes));
  }
  if (link) prepareList(batch, link.parent, (list) => spliceIn(list, link.index, link.ids));
  reparented?.keys.forEach((key) => {
    const record = recordAt(store, key);
    if (record) prepareParentField(batch, key, record, reparented.parentId);
  });
  for (const key of deleted) prepareDeletion(batch, key);
  checkNoSharedRecord(batch);
  for (const write of batch.writes) write();
}

function prepareAddition(batch: Batch, { key, record, parentId }: Addition): void {
  const { store, checks, writes } = batch;
  const { table } = store;
  // Later edits write to what is in the table, and the caller's record may be frozen or a template.
  const own = isPlain(record) ? copyWithList(store, record) : record;
  prepareParentField(batch, key, own, parentId);
  if (isMap(table)) {
    if (Object.isFrozen(table)) throw readOnly("the table");
    writes.push(() => (table as Map<Key, unknown>).set(key, own));
  } else {
    if (!checks.canSet(table, key as PropertyKey)) throw readOnly("the table");
    writes.push(() => setField(table, key as PropertyKey, own));
  }
}

function copyWithList({ shape, readList }: Store, record: Fields): Fields {
  const list = readList(record) as unknown[] | null | undefined;
  return list ? { ...record, [shape.childIds]: [...list] } : { ...record };
}

function prepareDeletion({ store: { table }, checks, writes }: Batch, key: Key): void {
  if (isMap(table)) {
    if (Object.isFrozen(table)) throw readOnly("the table");
    writes.push(() => (table as Map<Key, unknown>).delete(key));
  } else {
    if (!checks.canDelete(table, key as PropertyKey)) throw readOnly("the table");
    writes.push(() => delete table[key as PropertyKey]);
  }
}

/** Prepares `change` on the parent's list, or on a copy that then takes the place of that list. */
function prepareList(batch: Batch, parent: Key, change: (list: unknown[]) => void): void {
  const { store, checks, writes, written } = batch;
  const list = listAt(store, parent) as unknown[];
  if (parent === TOP) {
    if (!checks.canSplice(list)) throw readOnly("the roots");
    writes.push(() => change(list));
    return;
  }
  const record = recordAt(store, parent)!;
  if (checks.canSplice(list) && isOwnList(batch, record, list)) {
    writes.push(() => change(list));
    return;
  }
  checkCanSet(batch, parent, record, store.shape.childIds);
  written.set(record, parent);
  writes.push(() => {
    // Read again, since a move within one list has replaced it once already.
    const copy = [...listAt(store, parent)];
    change(copy);
    setField(record, store.shape.childIds, copy);
  });
}

/** Whether a write to this list of a record changes no other record. */
function isOwnList({ store, added }: Batch, record: Fields, list: readonly unknown[]): boolean {
  if (!mayBeShared(store, list)) return true;
  if (!holdsWatchedList(record, store.shape.childIds) || list === store.roots) return false;
  const all = [...store.records.values(), ...added.map((addition) => addition.record)];
  return all.every((other) => other === record || store.readList(other) !== list);
}

/**
 * Whether a class has put a library's own array in this field, as `ids = observable.array()` does
 * in MobX. Such a class may watch the array and not the field, where a new list would go unseen.
 */
function holdsWatchedList(record: Fields, field: PropertyKey): boolean {
  // Unlike a read, this gives what the field holds, and no proxy that a library lays over it.
  const list: unknown = Object.getOwnPropertyDescriptor(record, field)?.value;
  return !isPlain(record) && Array.isArray(list) && hasOwnSplice(list);
}

/** One id that is listed only once shows that a list has one owner. An empty list shows nothing. */
function mayBeShared({ keyOf, listings }: Store, list: readonly unknown[]): boolean {
  return list.every((id) => isEmptyEntry(id) || listings.get(keyOf(id))!.other);
}

/** The list of roots is never replaced, so a record that has that very array gets a copy instead. */
function prepareOwnRoots(batch: Batch): void {
  const { store, added } = batch;
  const roots = listAt(store, TOP);
  if (!mayBeShared(store, roots)) return;
  const unshare = (record: unknown, key: Key): void => {
    if (store.readList(record) !== roots) return;
    prepareField(batch, key, record as Fields, store.shape.childIds, [...roots]);
  };
  store.records.forEach(unshare);
  for (const { key, record } of added) if (!isPlain(record)) unshare(record, key);
}

function prepareParentField(batch: Batch, key: Key, record: Fields, parentId: unknown): void {
  const field = batch.store.shape.parentId;
  if (field === undefined) return;
  if (!omitsParentField(batch.store, parentId)) {
    if (record[field] !== parentId) prepareField(batch, key, record, field, parentId);
  } else if (batch.checks.canDelete(record, field)) {
    batch.written.set(record, key);
    batch.writes.push(() => delete record[field]);
  } else if (isPlain(record)) {
    if (Object.hasOwn(record, field)) throw readOnlyField(key, field);
  } else if (record[field] !== undefined) {
    // The reactive fields of a class cannot be deleted.
    prepareField(batch, key, record, field, undefined);
  }
}

function prepareField(
  batch: Batch,
  key: Key,
  record: Fields,
  field: PropertyKey,
  value: unknown,
): void {
  checkCanSet(batch, key, record, field);
  batch.written.set(record, key);
  batch.writes.push(() => setField(record, field, value));
}

function checkCanSet({ checks }: Batch, key: Key, record: Fields, field: PropertyKey): void {
  if (!checks.canSet(record, field)) throw readOnlyField(key, field);
}

/** A write to an object that the table has under two ids would change both of them. */
function checkNoSharedRecord({ store, written }: Batch): void {
  store.records.forEach((record, key) => {
    if (!written.has(record) || Object.is(written.get(record), key)) return;
    throw new TreeError(
      "invalid",
      `The records ${describe(written.get(record))} and ${describe(key)} are one object, so a ` +
        "write to one would change both. Give each its own.",
    );
  });
}

function readOnlyField(key: Key, field: PropertyKey): TreeError {
  return readOnly(`the ${describe(field)} of ${nameOf(key)}`);
}

function readOnly(name: string): TreeError {
  return new TreeError(
    "invalid",
    `The edit must write to ${name}, but that is frozen or read-only. Pass a draft or a state ` +
      "that can be written, or get a new state from insertRecord, moveRecord or removeRecord.",
  );
}
