import { type Fields, isPlain } from "./kinds.js";

/** Whether `value` is a string with nothing but white space in it. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

/** Whether `row` is what a parser makes of an empty line: all blank strings, or all null. */
export function isEmptyRow(row: unknown): boolean {
  if (typeof row !== "object") return false;
  if (Array.isArray(row)) return areEmpty(row);
  // Most rows show at their first field that they hold something.
  for (const name in row) if (!isBlank((row as Fields)[name] ?? "")) return false;
  return isPlain(row) && areEmpty(cellsOf(row));
}

/** Hidden fields count too, but for the line number that SheetJS hides in every row. */
function cellsOf(row: Fields): unknown[] {
  return Reflect.ownKeys(row)
    .filter((name) => name !== "__rowNum__")
    .map((name) => row[name]);
}

function areEmpty(fields: unknown[]): boolean {
  return fields.every(isBlank) || fields.every((field) => field === null || field === undefined);
}
