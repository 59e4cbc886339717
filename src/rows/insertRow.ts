import type { Place } from "../plain/place.js";
import type { FieldOf } from "../support/fields.js";
import { startEdit } from "./edit.js";
import { subtrees } from "./forest.js";
import { readNewRows } from "./newRows.js";
import { putInArray } from "./numbering/arrayOrder.js";
import { ROOT } from "./read/table.js";
import { findTarget, gapAt, parentIdAt } from "./target.js";
import type { IdOption, NewRows, RowEdit, RowId, RowOptions } from "./types.js";
import {
  currentRow,
  renumber,
  resultOf,
  setParentId,
  setPosition,
  unchanged,
  writeRows,
} from "./writes.js";

/**
 * Adds a row, or an array of rows, at `place`, and sets their parent ids and positions. It returns
 * the next table, in `added` the rows to INSERT, and in `changed` the siblings that made room.
 * O(n), and it sorts only the lists that it needs.
 *
 * The rows may be whole subtrees, in any order. A new row that names another new row as its parent
 * goes under it, ordered by position and then as given, and keeps a position that fits. The rest go
 * to the place, as given, whatever parent id and position they have. With `position`, the new rows
 * come last in the array.
 *
 * Every row needs an id. Where the database gives the ids, use a stand-in such as -1.
 *
 * @throws `duplicate-id` for an id that is taken, in any spelling; `invalid` for a new row without
 * an id, or whose id marks a root; `cycle` if the new rows loop; and as {@link moveRow} does.
 * @example
 * const { added, changed } = insertRow(pages, { id: 8, title: "News" }, { before: 3 }, shape);
 */
export function insertRow<
  Row,
  Parent extends FieldOf<Row>,
  Order extends FieldOf<Row> = never,
  I extends IdOption<Row> = IdOption<Row>,
>(
  rows: readonly Row[],
  rowOrRows: NoInfer<NewRows<Row, Parent | Order>>,
  place: NoInfer<Place<RowId<Row, I>>>,
  options: RowOptions<NoInfer<Row>, I> & {
    /** The field that holds the id of a row's parent. A new row may lack it. */
    parentId: Parent;
    /** The field that orders siblings. A new row may lack it. */
    position?: Order | undefined;
  },
): RowEdit<Row>;
export function insertRow(
  rows: readonly unknown[],
  rowOrRows: unknown,
  place: Place<unknown>,
  options: unknown,
): RowEdit<unknown> {
  const edit = startEdit(rows, options);
  const { tree } = edit;
  const fresh = readNewRows(edit, rowOrRows);
  const target = findTarget(tree, place);
  const list = tree.childrenOf(target.parent);
  const gap = gapAt(target, list, new Set());
  const { table, parents, childrenOf } = fresh.tree;
  const tops = childrenOf(ROOT);
  if (tops.length === 0) return unchanged(rows);

  const parentId = parentIdAt(tree, target, edit.options.noParent);
  parents.forEach((parent, row) => {
    setParentId(fresh, row, parent === ROOT ? parentId : table.ids[parent]);
  });
  if (tree.positions) {
    const entering = renumber(edit, list, gap, tops.length);
    tops.forEach((row, at) => setPosition(fresh, row, entering[at]!));
    for (const parent of new Set(parents)) {
      if (parent !== ROOT) renumber(fresh, childrenOf(parent));
    }
  }

  const added = subtrees(childrenOf, tops).map((row) => currentRow(fresh, row));
  const next = writeRows(edit, rows);
  if (tree.positions) for (const row of added) next.push(row);
  else putInArray(tree, next, added, target.parent, list[gap]);
  return { ...resultOf(edit, next), added };
}
