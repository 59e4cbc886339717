import type { Ids } from "../plain/ids.js";
import { startEdit } from "./edit.js";
import { type ChildrenOf, outermostInOrder, subtrees } from "./forest.js";
import { findRows } from "./readTree.js";
import type { IdOption, RowEdit, RowId, RowOptions } from "./types.js";
import { closeGaps, resultOf, unchanged, writeRows } from "./writes.js";

/**
 * Removes the rows that have these ids, with their descendants. It returns the next table, and in
 * `removed` the rows to DELETE, children first. Only with `numberFrom` does it change other rows.
 * If the table has none of the ids, your array comes back. O(n), and it sorts only the lists that
 * it needs.
 *
 * @throws `invalid` for a function or a whole row in place of an id, for a bad position, and if any
 * row is an instance of a class. For a fault of the table, as {@link fromRows} does.
 * @example
 * const { rows, removed } = removeRow(pages, 7, { id: "id", parentId: "parentId" });
 */
export function removeRow<Row, I extends IdOption<Row> = IdOption<Row>>(
  rows: readonly Row[],
  idOrIds: NoInfer<Ids<RowId<Row, I>>>,
  options: RowOptions<NoInfer<Row>, I>,
): RowEdit<Row>;
export function removeRow(
  rows: readonly unknown[],
  idOrIds: unknown,
  options: unknown,
): RowEdit<unknown> {
  const edit = startEdit(rows, options);
  const { tree } = edit;
  const tops = outermostInOrder(tree, findRows(tree, idOrIds));
  if (tops.length === 0) return unchanged(rows);
  closeGaps(edit, new Set(tops));
  const removed = inPostOrder(tree.childrenOf, tops);
  return {
    ...resultOf(edit, writeRows(edit, rows, removed)),
    removed: removed.map((row) => tree.table.rows[row]),
  };
}

/** Post-order is the pre-order of the mirrored tree, backwards. */
function inPostOrder(childrenOf: ChildrenOf, tops: readonly number[]): number[] {
  return subtrees((row) => [...childrenOf(row)].reverse(), [...tops].reverse()).reverse();
}
