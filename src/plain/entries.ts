// What a list of plain data may hold: objects, and entries that stand for nothing.
import { describe, TreeError } from "../support/errors.js";
import type { Fields } from "../support/kinds.js";

/** An entry of a list that is no item. */
export type EmptyEntry = null | undefined | false;

/** A list of items of the type `T`. */
export type ItemList<T> = readonly (T | EmptyEntry)[];

/** Whether `value` can be an item, a record or a row. */
export function isItem(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether `entry` stands for nothing, as the result of `isAdmin && item` may. */
export function isEmptyEntry(entry: unknown): entry is EmptyEntry {
  return entry === null || entry === undefined || entry === false;
}

/** The error for a value that `isItem` refused. `what` says where it came from. */
export function notAnItem(what: string, value: unknown, advice: string = ""): TreeError {
  return new TreeError("invalid", `${what} must be an object, not ${describe(value)}.${advice}`);
}

/**
 * The way out where a list should be and a mark is, as tree widgets write `children: true`.
 * `converter` names what can put it right.
 */
export function markAdvice(converter: string): string {
  const remedy = converter === "getChildren" ? "return null for it" : "move it to another field";
  return `If that is a mark, such as "not loaded", have ${converter} ${remedy}.`;
}

/** What an insert was given, as a list: one entry, or those of an array that are not empty. */
export function entriesIn(entryOrEntries: unknown): unknown[] {
  if (!Array.isArray(entryOrEntries)) return [entryOrEntries];
  return entryOrEntries.filter((entry) => !isEmptyEntry(entry));
}
