import { checkChoice, checkFunction, checkList } from "../../support/checks.js";
import { fieldReader } from "../../support/fields.js";
import { nodeCounter } from "../../support/limits.js";
import { checkParentField } from "./checkParentField.js";
import { withEmptyParents } from "./emptyParents.js";
import { findParents } from "./findParents.js";
import type { FromRowsOptions } from "./options.js";
import { type FindParent, parentFinder } from "./parentFinder.js";
import { readRows } from "./readRows.js";
import { settleDuplicates } from "./settleDuplicates.js";
import { settleLoops } from "./settleLoops.js";
import { ROOT, type Table } from "./table.js";

/** A table in which each row's parent has been found. */
export interface LinkedTable<Row> {
  readonly table: Table<Row>;
  /** For each row, the number of its parent's row, `ROOT` or `MISSING`. There are no loops. */
  readonly parents: readonly number[];
  readonly findParent: FindParent;
  /** The entries of `rootIds`. */
  readonly markers: readonly unknown[];
}

/** Checks the options, reads the rows, and settles or throws each fault of the table. O(n). */
export function readTable<Row>(
  rows: Iterable<Row>,
  options: FromRowsOptions<Row>,
  isForEdit: boolean = false,
): LinkedTable<Row> {
  const given = { ...options };
  const { id, parentId, rootIds = [], onFault } = given;
  const { orphans = "throw", cycles = "throw", duplicates = "throw" } = given;
  const readId = fieldReader<Row>("id", id);
  const readParentId = fieldReader<Row>("parentId", parentId);
  checkList("rows", rows);
  checkList("rootIds", rootIds);
  checkChoice("orphans", orphans, ["throw", "root", "drop"]);
  checkChoice("cycles", cycles, ["throw", "root", "drop"]);
  checkChoice("duplicates", duplicates, ["throw", "first", "last"]);
  if (onFault !== undefined) checkFunction("onFault", onFault);

  const reader = { readId, readParentId, countNode: nodeCounter(options) };
  const read = readRows(rows, reader, isForEdit);
  // Only now, since a generator of rows may add to `rootIds` as it goes.
  const markers = [...rootIds];
  let unique = settleDuplicates(read, duplicates);
  let findParent = parentFinder(unique, markers);
  const completed = withEmptyParents(read, unique.table, findParent, reader, markers);
  if (completed !== read) {
    unique = settleDuplicates(completed, duplicates);
    findParent = parentFinder(unique, markers);
  }

  const { table, faults } = unique;
  const parents = findParents(table, findParent, orphans, onFault && faults);
  settleLoops(table, parents, cycles, onFault && faults, parentId);
  if (typeof parentId === "string" && parents.every((parent) => parent === ROOT)) {
    checkParentField(completed.rows, table, parentId, findParent);
  }

  // Each step adds its faults in order, so the sort only has three runs to merge.
  faults.sort((a, b) => a.indexes[0]! - b.indexes[0]!);
  for (const fault of faults) onFault?.(fault);
  return { table, parents, findParent, markers };
}
