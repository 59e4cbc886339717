// What the steps of `readTable` pass on. They name a row by its number: its index in these lists.

/** The rows that are not empty, as lists in step. */
export interface Table<Row = unknown> {
  readonly rows: readonly Row[];
  /** Each row's index in the caller's list, where empty rows count too. */
  readonly indexes: readonly number[];
  readonly ids: readonly unknown[];
  readonly parentIds: readonly unknown[];
  /** Whether it is read for an edit. Then no message offers an option that edits refuse. */
  readonly isForEdit: boolean;
}

/** In place of a parent's number: the row is a root. */
export const ROOT = -1;
/** In place of a parent's number: there is none, so the row is left out with its subtree. */
export const MISSING = -2;

/** The table of the rows whose numbers are true in `isKept`. */
export function selectRows<Row>(table: Table<Row>, isKept: readonly boolean[]): Table<Row> {
  const pick = <Cell>(column: readonly Cell[]): Cell[] => column.filter((_, row) => isKept[row]);
  const { rows, indexes, ids, parentIds } = table;
  return {
    ...table,
    rows: pick(rows),
    indexes: pick(indexes),
    ids: pick(ids),
    parentIds: pick(parentIds),
  };
}
