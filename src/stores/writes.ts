// The steps that change a `Store`, and the one that makes the new state.
import { notCopyable } from "../plain/copyable.js";
import { fillGap } from "../plain/place.js";
import { type Fields, isMap, isPlain } from "../support/kinds.js";
import { writePlainTable } from "./plainTable.js";
import { type Key, listAt, nameOf, recordAt, type Store, TOP } from "./store.js";

/** Takes these keys out of the lists that hold them. */
export function unlist(store: Store, keys: ReadonlySet<Key>): void {
  const parents = new Set<Key>();
  for (const key of keys) {
    const listing = store.listings.get(key);
    if (listing) parents.add(listing.parent);
  }
  for (const parent of parents) {
    // The spread fills the holes, which `filter` would drop and a gap's index counts.
    const staying = [...listAt(store, parent)].filter((id) => !keys.has(store.keyOf(id)));
    setList(store, parent, staying);
  }
}

/** Puts ids into the parent's list at `gap`. A top level without a list needs nothing. */
export function enlist(store: Store, parent: Key, gap: number, ids: readonly unknown[]): void {
  if (parent === TOP && !store.roots) return;
  const list = [...listAt(store, parent)];
  fillGap(list, gap, ids);
  setList(store, parent, list);
}

/** Makes the record's parent field, if there is one, say `parentId`. That is null for a root. */
export function setParentField(store: Store, key: Key, parentId: unknown): void {
  const { parentId: field, noParent } = store.shape;
  const record = recordAt(store, key);
  if (field === undefined || !record) return;
  if (parentId === null && noParent === "omit") {
    if (Object.hasOwn(record, field)) delete replaceRecord(store, key, {})[field];
  } else if (record[field] !== parentId) replaceRecord(store, key, { [field]: parentId });
}

/** Puts a record in the table. */
export function setRecord(store: Store, key: Key, record: Fields): void {
  store.records.set(key, record);
  store.isTableChanged = true;
}

/** Takes a record out of the table, if it is there. */
export function deleteRecord(store: Store, key: Key): void {
  if (store.records.delete(key)) store.isTableChanged = true;
}

/** A copy of `state` with the store's table and roots. */
export function writeState<State>(state: State, store: Store): State {
  if (!isPlain(state)) throw notCopyable("the state");
  const { shape, records } = store;
  const copy: Fields = { ...state };
  if (shape.roots !== null) copy[shape.roots] = store.roots;
  if (store.isTableChanged) {
    const table = state[shape.records];
    copy[shape.records] = isMap(table) ? records : writePlainTable(records, table);
  }
  return copy as State;
}

function setList(store: Store, parent: Key, list: unknown[]): void {
  if (parent === TOP) store.roots = list;
  else replaceRecord(store, parent, { [store.shape.childIds]: list });
}

function replaceRecord(store: Store, key: Key, changes: Fields): Fields {
  const record = recordAt(store, key);
  if (!isPlain(record)) throw notCopyable(nameOf(key));
  const copy = { ...record, ...changes };
  setRecord(store, key, copy);
  return copy;
}
