// A table that is a plain object, to a `Map` and back.
import { type Fields, isPlain } from "../support/kinds.js";
import type { Key } from "./store.js";

/** The property that an id names. Null stays null, and so does not name the record "null". */
export function plainKey(id: unknown): Key {
  return typeof id === "number" || typeof id === "bigint" ? String(id) : id;
}

/** The entries that a spread would copy. */
export function readPlainTable(table: Fields): Map<Key, unknown> {
  const records = new Map<Key, unknown>();
  for (const key of Object.keys(table)) records.set(key, table[key]);
  for (const key of Object.getOwnPropertySymbols(table)) {
    if (Object.prototype.propertyIsEnumerable.call(table, key)) records.set(key, table[key]);
  }
  return records;
}

/**
 * The same entries, for a table that is likely to be a proxy. Most of an edit's time would go into
 * reading each record and list through proxies of their own, which Immer even has to make first. A
 * property's descriptor gives the record without that, so these records are for reading only.
 */
export function readProxiedTable(table: Fields, childIds: PropertyKey): Map<Key, unknown> {
  const records = new Map<Key, unknown>();
  for (const key of Reflect.ownKeys(table)) {
    const property = Object.getOwnPropertyDescriptor(table, key);
    if (!property?.enumerable) continue;
    records.set(key, isPlainData(property.value, childIds) ? property.value : table[key]);
  }
  return records;
}

/** Anything else, such as a getter or a ref of Vue's, needs the proxy to give its value. */
function isPlainData(record: unknown, childIds: PropertyKey): boolean {
  if (!isPlain(record)) return false;
  const list = Object.getOwnPropertyDescriptor(record, childIds);
  return !list || ("value" in list && Array.isArray(list.value ?? []));
}

/** A table of these records, with the prototype of `original`. */
export function writePlainTable(records: ReadonlyMap<Key, unknown>, original: unknown): Fields {
  // Without a prototype, "__proto__" is a key like any other.
  const table = Object.create(null) as Fields;
  records.forEach((record, key) => {
    table[key as PropertyKey] = record;
  });
  return Object.setPrototypeOf(table, Object.getPrototypeOf(original) as object | null) as Fields;
}
