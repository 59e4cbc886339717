import { idsIn } from "../plain/ids.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import { childFinder, type Forest, sortedChildren, subtrees } from "./forest.js";
import { checkOrdering, type Ordering, type Position, readPositions } from "./positions.js";
import type { FromRowsOptions } from "./read/options.js";
import { type LinkedTable, readTable } from "./read/readTable.js";
import { containerKind } from "./read/rowErrors.js";
import { MISSING, type Table } from "./read/table.js";

/** Rows with their parents and their order. */
export interface OrderedTable<Row> extends Forest {
  readonly table: Table<Row>;
  /** Undefined if the order is the array's. */
  readonly positions: readonly Position[] | undefined;
}

/** A table as the index and the edits read it. */
export interface RowTree<Row> extends OrderedTable<Row>, LinkedTable<Row> {
  /** The row that the caller means by an id, or `ROOT` for a root marker, or `MISSING`. */
  readonly find: (id: unknown) => number;
}

/** Reads and checks a table with its positions. O(n), since no list is sorted yet. */
export function readTree<Row>(
  rows: Iterable<Row>,
  options: FromRowsOptions<Row> & Ordering,
  isForEdit: boolean,
): RowTree<Row> {
  checkOrdering({ ...options });
  const linked = readTable(rows, options, isForEdit);
  const { table, parents, findParent } = linked;
  const findChildren = childFinder(parents);
  const dropped = new Set(subtrees(findChildren, findChildren(MISSING)));
  const isDropped = (row: number): boolean => dropped.size > 0 && dropped.has(row);
  const positions =
    options.position === undefined ? undefined : readPositions(table, options, isDropped);
  const checkId = idChecker(table);
  const find = (id: unknown): number => {
    // The id is asked about as if a row after the last named it.
    const row = findParent(id, parents.length);
    if (row === MISSING && isObject(id)) checkId(id);
    return isDropped(row) ? MISSING : row;
  };
  return { ...linked, positions, childrenOf: sortedChildren(findChildren, positions), find };
}

/** Throws `invalid` for a test or a whole row, which would otherwise pass for an absent id. */
function idChecker({ rows, ids }: Table): (id: object) => void {
  let ownRows: Set<unknown> | undefined;
  let mayBeComposite: boolean | undefined;
  return (id) => {
    ownRows ??= new Set(rows);
    mayBeComposite ??= ids.length === 0 || ids.some(containerKind);
    if (typeof id === "function" || ownRows.has(id) || (containerKind(id) && !mayBeComposite)) {
      throw new TreeError("invalid", `Expected an id, not ${describe(id)}. Pass the row's id.`);
    }
  };
}

/** The rows that have these ids. */
export function findRows({ table, find }: RowTree<unknown>, idOrIds: unknown): Set<number> {
  // An array may itself be a composite id.
  const isOneId = Array.isArray(table.ids[0]) && Array.isArray(idOrIds) && find(idOrIds) >= 0;
  const rows = Array.from(isOneId ? [idOrIds] : idsIn(idOrIds), (id) => find(id));
  return new Set(rows.filter((row) => row >= 0));
}
