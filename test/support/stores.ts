import { items } from "./items.js";

export const SHAPE = { records: "table", roots: "top", childIds: "kids", parentId: "up" };

/** Freezes everything, and makes a Map refuse writes. */
export function deepFreeze(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  if (value instanceof Map) {
    for (const method of ["set", "delete", "clear"]) {
      Object.defineProperty(value, method, {
        value() {
          throw new Error("The Map is frozen");
        },
      });
    }
  }
  Object.freeze(value);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) deepFreeze(part);
  return value;
}

/** The records of nested items, in pre-order. */
export const recordsOf = (list, up = null) =>
  list.flatMap(({ id, children }) => [
    { id, up, ...(children && { kids: children.map((child) => child.id) }) },
    ...recordsOf(children ?? [], id),
  ]);

/** The frozen store for nested items. */
export function storeOf(list, asMap = false) {
  const entries = recordsOf(list).map((record) => [record.id, record]);
  const table = asMap ? new Map(entries) : Object.fromEntries(entries);
  return deepFreeze({ table, top: list.map((item) => item.id), other: {} });
}

/** The frozen store for a forest written as `r(a,b),s`. */
export const store = (text, asMap = false) => storeOf(items(text), asMap);

/** A frozen store from its lists, which need not make a tree. */
export const linked = (top, lists) =>
  deepFreeze({
    top,
    table: Object.fromEntries(Object.entries(lists).map(([id, kids]) => [id, { id, kids }])),
  });

export const recordIn = ({ table }, id) =>
  table instanceof Map ? table.get(id) : Object.hasOwn(table, id) ? table[id] : undefined;

export const allRecords = ({ table }) =>
  table instanceof Map ? [...table.values()] : Object.values(table);

/** The inverse of `store`. An id without a record shows with a question mark. */
export function showStore(state, ids = state.top) {
  const write = (id) => {
    const record = recordIn(state, id);
    if (!record) return `${id}?`;
    return record.kids?.length ? `${id}(${showStore(state, record.kids)})` : id;
  };
  return ids.map(write).join();
}
