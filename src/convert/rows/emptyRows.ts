import { isPlain } from "../../kinds.js";

/** Whether `value` is a string with nothing but white space in it. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

/** Whether `row` is what a parser makes of an empty line: all blank strings, or all null. */
export function isEmptyRow(row: unknown): boolean {
  if (!isPlain(row) && !Array.isArray(row)) return false;
  const fields: unknown[] = Object.values(row);
  return fields.every(isBlank) || fields.every((field) => field === null || field === undefined);
}
