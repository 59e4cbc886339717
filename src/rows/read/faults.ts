import type { Table } from "./table.js";

/** A fault of a table that an option of `fromRows` let through. */
export interface RowFault<Row> {
  code: "orphan" | "cycle" | "duplicate-id";
  /** The orphan, the rows of one loop, or all rows with one id, in the order of the table. */
  rows: Row[];
  /** Their indexes in the list that you passed. */
  indexes: number[];
}

/** The fault of the rows at these numbers, which rise. */
export function faultOf<Row>(
  code: RowFault<Row>["code"],
  { rows, indexes }: Table<Row>,
  numbers: readonly number[],
): RowFault<Row> {
  return {
    code,
    rows: numbers.map((row) => rows[row]!),
    indexes: numbers.map((row) => indexes[row]!),
  };
}
