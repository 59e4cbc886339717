import { type Fields, isPlain } from "../kinds.js";
import { checkIdleRun } from "../limits.js";

/** Whether `value` is a string with nothing but white space in it. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

/** Calls `read` with each row that is not empty and `skip` with the others, each with its index. */
export function eachRow<Row>(
  rows: Iterable<Row>,
  read: (row: Row, index: number) => void,
  skip?: (row: Row, index: number) => void,
): void {
  let index = 0;
  let idle = 0;
  for (const row of rows) {
    if (isEmptyRow(row)) {
      checkIdleRun(++idle);
      skip?.(row, index);
    } else {
      idle = 0;
      read(row, index);
    }
    index++;
  }
}

/** Whether `row` is what a parser makes of an empty line: all blank strings, or all null. */
export function isEmptyRow(row: unknown): boolean {
  if (typeof row !== "object") return false;
  if (Array.isArray(row)) return areEmpty(row);
  // Most rows show at their first field that they hold something.
  for (const name in row) if (!isBlank((row as Fields)[name] ?? "")) return false;
  return isPlain(row) && areEmpty(Reflect.ownKeys(row).map((name) => row[name]));
}

function areEmpty(fields: unknown[]): boolean {
  return fields.every(isBlank) || fields.every((field) => field === null || field === undefined);
}
