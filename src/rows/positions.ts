// The column that orders siblings. The options say what it holds, and nothing is inferred from the
// data, where one odd cell would turn a whole table's order into text order.
import { checkFunction, checkInteger } from "../support/checks.js";
import { isBlank } from "../support/emptyRows.js";
import { TreeError } from "../support/errors.js";
import { fieldReader } from "../support/fields.js";
import { isDate } from "../support/kinds.js";
import { simplify, spellOut } from "../support/spelling.js";
import { mentionRow } from "./read/rowErrors.js";
import type { Table } from "./read/table.js";

/** A position as it compares: a number, or with `keyBetween` a key. Null if it is missing. */
export type Position = number | string | null;

/** The options for the order of siblings, as they reach the code behind the signatures. */
export interface Ordering {
  readonly position?: unknown;
  readonly numberFrom?: number | undefined;
  readonly keyBetween?: ((before: string | null, after: string | null) => string) | undefined;
}

// `Number` alone would also take "0x10".
const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Throws `invalid` unless the options name one way of ordering. */
export function checkOrdering({ position, numberFrom, keyBetween }: Ordering): void {
  if (numberFrom === undefined && keyBetween === undefined) return;
  if (position === undefined || (numberFrom !== undefined && keyBetween !== undefined)) {
    throw new TreeError("invalid", "Pass numberFrom or keyBetween, not both, and with position.");
  }
  if (numberFrom === undefined) checkFunction("keyBetween", keyBetween);
  else checkInteger("numberFrom", numberFrom);
}

/** Each row's position, or null for a row that `isIgnored`. Throws `invalid` for a bad one. */
export function readPositions(
  table: Table,
  { position: field, keyBetween }: Ordering,
  isIgnored: (row: number) => boolean,
): Position[] {
  const read = fieldReader("position", field);
  const positions = table.rows.map((row, number) => {
    if (isIgnored(number)) return null;
    const cell = read(row) ?? null;
    if (cell === null || Number.isNaN(cell) || isBlank(cell)) return null;
    const position = keyBetween ? cell : toNumber(cell);
    if (keyBetween ? typeof position === "string" : isExact(position)) return position as Position;
    const advice = keyBetween ? "With keyBetween it must be text" : adviceOnNumber(cell);
    throw new TreeError(
      "invalid",
      `The ${mentionRow(table, number)} has the position ${spellOut(cell)}. ${advice}.`,
    );
  });
  if (typeof field === "string") checkSpelling(table.rows, field);
  return positions;
}

function adviceOnNumber(cell: unknown): string {
  return isDate(cell)
    ? "Make it a number. To order by a date, give indexRows a function: (row) => row.date.getTime()"
    : "Make it a number below 2^53, such as 1.5, or pass keyBetween for text keys";
}

function toNumber(cell: unknown): unknown {
  const isSpelt = typeof cell === "bigint" || (typeof cell === "string" && DECIMAL.test(cell));
  return isSpelt ? Number(cell) : cell;
}

/** Whether `value` is a number that is small enough to differ from the next whole one. */
export function isExact(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** All rows may lack a position, but not because a header reads "Position" or "position ". */
function checkSpelling(rows: readonly unknown[], field: string): void {
  if (rows.some((row) => field in Object(row))) return;
  const meant = Object.keys(rows[0] ?? {}).find((name) => simplify(name) === simplify(field));
  if (meant === undefined) return;
  throw new TreeError(
    "invalid",
    `No row has the field ${spellOut(field)}. Set position to ${spellOut(meant)}.`,
  );
}

/** Orders two positions of one table. Missing ones come last. */
export function comparePositions(a: Position, b: Position): number {
  if (a === b) return 0;
  return b === null || (a !== null && a < b) ? -1 : 1;
}

/** Whether these sorted positions have no tie and none is missing. */
export function areDistinct(positions: readonly Position[]): boolean {
  return positions.every((position, at) => position !== null && position !== positions[at - 1]);
}
