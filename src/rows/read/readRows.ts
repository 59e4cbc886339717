import { isEmptyRow } from "../../support/emptyRows.js";
import { checkIdleRun } from "../../support/limits.js";
import { isId } from "./IdIndex.js";
import { rowWithoutId } from "./rowErrors.js";
import type { Table } from "./table.js";

// More than any real table has. An endless source of empty rows must not fill the memory.
const MOST_EMPTY_ROWS = 1e6;

/** How to read a row, and the counter to call for each node. */
export interface RowReader<Row> {
  readonly readId: (row: Row) => unknown;
  readonly readParentId: (row: Row) => unknown;
  readonly countNode: () => void;
}

/** A table as it was read. */
export interface ReadTable<Row> extends Table<Row> {
  /** The rows that were passed over, each with its index. */
  readonly emptyRows: ReadonlyMap<Row, number>;
}

/** The rows that are not empty, in order. Each function is called once for each of them. */
export function readRows<Row>(
  source: Iterable<Row>,
  { readId, readParentId, countNode }: RowReader<Row>,
  isForEdit: boolean,
): ReadTable<Row> {
  // Plain loops, in place of `readEach` and `map`, save `fromRows` a fifth of its time on 1,000 rows.
  const rows: Row[] = [];
  const indexes: number[] = [];
  const emptyRows = new Map<Row, number>();
  let index = 0;
  let idle = 0;
  for (const row of source) {
    if (isEmptyRow(row)) {
      checkIdleRun(++idle);
      if (emptyRows.size < MOST_EMPTY_ROWS) emptyRows.set(row, index);
    } else {
      idle = 0;
      countNode();
      rows.push(row);
      indexes.push(index);
    }
    index++;
  }
  const ids = new Array<unknown>(rows.length);
  for (let row = 0; row < rows.length; row++) {
    ids[row] = readId(rows[row]!);
    if (isId(ids[row])) continue;
    throw rowWithoutId(rows[row], indexes[row]!, someHasId(rows, readId));
  }
  const parentIds = new Array<unknown>(rows.length);
  for (let row = 0; row < rows.length; row++) parentIds[row] = readParentId(rows[row]!);
  return { rows, indexes, ids, parentIds, isForEdit, emptyRows };
}

function someHasId<Row>(rows: readonly Row[], readId: (row: Row) => unknown): boolean {
  try {
    return rows.some((row) => isId(readId(row)));
  } catch {
    // This only picks the advice. The row without an id came first, and is the error to throw.
    return false;
  }
}
