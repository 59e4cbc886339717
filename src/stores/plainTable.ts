// A table that is a plain object, to a `Map` and back.
import type { Fields } from "../support/kinds.js";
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
 * The same entries, for a table that is likely to be a proxy. To list a proxy's keys is the dearest
 * step of an edit, so this does it once. On an ordinary object, `readPlainTable` is the faster.
 *
 * Taking each record from its property's descriptor would halve the time in Vue. But descriptors can
 * be stale, as deepsignal's are after a write to a signal, and an edit would then unlink a wrong id.
 */
export function readProxiedTable(table: Fields): Map<Key, unknown> {
  const records = new Map<Key, unknown>();
  for (const key of Reflect.ownKeys(table)) {
    if (Object.prototype.propertyIsEnumerable.call(table, key)) records.set(key, table[key]);
  }
  return records;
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
