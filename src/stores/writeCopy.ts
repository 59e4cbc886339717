// Applies a plan to copies of what it changes.
import { notCopyable } from "../plain/copyable.js";
import { fillGap } from "../plain/place.js";
import { type Fields, isMap, isPlain } from "../support/kinds.js";
import { writePlainTable } from "./plainTable.js";
import { omitsParentField, parentsOf, type Plan } from "./plan.js";
import { type Key, listAt, nameOf, recordAt, type Store, TOP } from "./store.js";

/** The store as the edit leaves it. Its records and lists are the caller's until replaced. */
interface NextStore extends Store {
  readonly records: Map<Key, unknown>;
  roots: readonly unknown[] | null;
  isTableChanged: boolean;
}

/** A new state with the plan applied. This uses `store` up: its `records` become the new table. */
export function writeCopy<State>(state: State, store: Store, plan: Plan): State {
  const { added = [], unlinked, link, reparented, deleted = [] } = plan;
  const next = { ...store, isTableChanged: deleted.length > 0 } as NextStore;
  for (const { key, record, parentId } of added) {
    setRecord(next, key, record);
    setParentField(next, key, parentId);
  }
  if (unlinked) unlink(next, unlinked);
  if (link) {
    const list = [...listAt(next, link.parent)];
    fillGap(list, link.index, link.ids);
    setList(next, link.parent, list);
  }
  reparented?.keys.forEach((key) => setParentField(next, key, reparented.parentId));
  for (const key of deleted) next.records.delete(key);
  return copyState(state, next);
}

function unlink(next: NextStore, keys: ReadonlySet<Key>): void {
  for (const parent of parentsOf(next, keys)) {
    // The spread fills the holes, which `filter` would drop and a link's index counts.
    const staying = [...listAt(next, parent)].filter((id) => !keys.has(next.keyOf(id)));
    setList(next, parent, staying);
  }
}

function setParentField(next: NextStore, key: Key, parentId: unknown): void {
  const field = next.shape.parentId;
  const record = recordAt(next, key);
  if (field === undefined || !record) return;
  if (omitsParentField(next, parentId)) {
    if (Object.hasOwn(record, field)) delete replaceRecord(next, key, {})[field];
  } else if (record[field] !== parentId) replaceRecord(next, key, { [field]: parentId });
}

function setList(next: NextStore, parent: Key, list: unknown[]): void {
  if (parent === TOP) next.roots = list;
  else replaceRecord(next, parent, { [next.shape.childIds]: list });
}

function replaceRecord(next: NextStore, key: Key, changes: Fields): Fields {
  const record = recordAt(next, key);
  if (!isPlain(record)) throw notCopyable(nameOf(key));
  const copy = { ...record, ...changes };
  setRecord(next, key, copy);
  return copy;
}

function setRecord(next: NextStore, key: Key, record: Fields): void {
  next.records.set(key, record);
  next.isTableChanged = true;
}

function copyState<State>(state: State, next: NextStore): State {
  if (!isPlain(state)) throw notCopyable("the state");
  const { shape, table, records } = next;
  const copy: Fields = { ...state };
  if (shape.roots !== null) copy[shape.roots] = next.roots;
  if (next.isTableChanged) {
    copy[shape.records] = isMap(table) ? records : writePlainTable(records, table);
  }
  return copy as State;
}
