import type { Ids } from "../plain/ids.js";
import { adjoin, type Place } from "../plain/place.js";
import { type Edit, startEdit } from "./edit.js";
import { outermostInOrder, subtrees } from "./forest.js";
import { putInArray } from "./numbering/arrayOrder.js";
import { areDistinct } from "./positions.js";
import { findRows } from "./readTree.js";
import {
  changesParent,
  checkOutside,
  findTarget,
  gapAt,
  parentIdAt,
  type Target,
} from "./target.js";
import type { IdOption, RowEdit, RowId, RowOptions } from "./types.js";
import {
  closeGaps,
  currentRow,
  renumber,
  resultOf,
  setParentId,
  setPosition,
  unchanged,
  writeRows,
} from "./writes.js";

/**
 * Moves the rows that have these ids to `place`, in their tree order and with their subtrees. It
 * returns the next table, and in `changed` the rows to UPDATE. It writes to nothing of yours. O(n),
 * and it sorts only the lists that it needs.
 *
 * An id is matched as a parent id is, so `"7"` finds the row 7, and under `parent` a root marker
 * means the top level. If the table has none of the ids, or they are there already, your array comes
 * back. But if that list has ties or missing positions, they are settled, so that a database gives
 * the order that was asked for.
 *
 * @throws `cycle` if the place is inside a moved row. `invalid` if the place is not there or its
 * `index` is past the end, for a function or a whole row in place of an id, for a bad position, and
 * if any row is an instance of a class. For a fault of the table, as {@link fromRows} does.
 * @example
 * const shape = { id: "id", parentId: "parentId", position: "sort" } as const;
 * const { rows, changed } = moveRow(pages, 7, { after: 3 }, shape);
 */
export function moveRow<Row, I extends IdOption<Row> = IdOption<Row>>(
  rows: readonly Row[],
  idOrIds: NoInfer<Ids<RowId<Row, I>>>,
  place: NoInfer<Place<RowId<Row, I>>>,
  options: RowOptions<NoInfer<Row>, I>,
): RowEdit<Row>;
export function moveRow(
  rows: readonly unknown[],
  idOrIds: unknown,
  place: Place<unknown>,
  options: unknown,
): RowEdit<unknown> {
  const edit = startEdit(rows, options);
  const { tree } = edit;
  const tops = outermostInOrder(tree, findRows(tree, idOrIds));
  if (tops.length === 0) return unchanged(rows);
  const moved = new Set(tops);
  const target = findTarget(tree, place);
  const list = tree.childrenOf(target.parent);
  const gap = gapAt(target, list, moved);
  checkOutside(tree, target, moved);
  setParentIds(edit, tops, target);

  const leaving = [...list.keys()].filter((at) => moved.has(list[at]!));
  if (leaving.length === tops.length && adjoin(list, leaving, gap, () => true)) {
    settleTies(edit, list);
    return edit.copies.size === 0 ? unchanged(rows) : resultOf(edit, writeRows(edit, rows));
  }

  const staying = list.filter((row) => !moved.has(row));
  const index = gap - leaving.filter((at) => at < gap).length;
  if (tree.positions) {
    const positions = renumber(edit, staying, index, tops.length);
    tops.forEach((row, at) => setPosition(edit, row, positions[at]!));
    closeGaps(edit, moved, target.parent);
    return resultOf(edit, writeRows(edit, rows));
  }
  const block = subtrees(tree.childrenOf, tops);
  const next = writeRows(edit, rows, block);
  const blockRows = block.map((row) => currentRow(edit, row));
  putInArray(tree, next, blockRows, target.parent, staying[index]);
  return resultOf(edit, next);
}

/** Rows that are in order only by a tie may be in another order in the database. */
function settleTies(edit: Edit, list: readonly number[]): void {
  const { positions } = edit.tree;
  if (positions && !areDistinct(list.map((row) => positions[row]!))) renumber(edit, list);
}

function setParentIds(edit: Edit, rows: readonly number[], target: Target): void {
  const adopted = rows.filter((row) => changesParent(edit.tree, target, row));
  if (adopted.length === 0) return;
  const parentId = parentIdAt(edit.tree, target, edit.options.noParent);
  for (const row of adopted) setParentId(edit, row, parentId);
}
