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

/** The store for a written forest, which may be written to. */
export const thawed = (text, asMap = false) => structuredClone(store(text, asMap));

/** A view of `state` that notes each write as a line of text, and then makes it. */
export function spyOnWrites(state) {
  const writes = [];
  function spy(value, path) {
    if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
    const pathTo = (key) => (path ? `${path}.${String(key)}` : String(key));
    const methods = {
      splice(...given) {
        writes.push(`${path}.splice(${given})`);
        return value.splice(...given);
      },
      set(key, record) {
        writes.push(`set ${pathTo(key)}`);
        value.set(key, record);
      },
      delete(key) {
        writes.push(`delete ${pathTo(key)}`);
        value.delete(key);
      },
      *[Symbol.iterator]() {
        for (const entry of value) {
          yield value instanceof Map ? [entry[0], spy(entry[1], pathTo(entry[0]))] : entry;
        }
      },
    };
    const isCollection = Array.isArray(value) || value instanceof Map;
    return new Proxy(value, {
      get: (_, key) =>
        isCollection && Object.hasOwn(methods, key) ? methods[key] : spy(value[key], pathTo(key)),
      defineProperty(_, key, property) {
        writes.push(`set ${pathTo(key)}`);
        return Reflect.defineProperty(value, key, property);
      },
      deleteProperty(_, key) {
        writes.push(`delete ${pathTo(key)}`);
        return delete value[key];
      },
    });
  }
  return { spied: spy(state, ""), writes };
}
