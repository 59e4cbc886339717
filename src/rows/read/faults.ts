import type { Table } from "./table.js";

/** A fault of a table that an option of {@link fromRows} let through, as `onFault` hears of it. */
export interface RowFault<Row> {
  /** The code of the error that this fault throws by default. */
  code: "orphan" | "cycle" | "duplicate-id";
  /** The orphan, the rows of one loop, or all rows with one id, in the order of the table. */
  rows: Row[];
  /**
   * Their indexes in the list that you passed, from 0. An index is no line number if your parser
   * has a header or skips empty lines. SheetJS has that in `row.__rowNum__`.
   */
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
