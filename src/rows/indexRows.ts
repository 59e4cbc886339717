import { type FieldOf, fieldReader } from "../support/fields.js";
import { canMove } from "./canMove.js";
import { outermostInOrder, subtrees } from "./forest.js";
import type { FromRowsOptions } from "./read/options.js";
import { MISSING, ROOT } from "./read/table.js";
import { findRows, readTree } from "./readTree.js";
import type { RowIndex } from "./RowIndex.js";
import type { IdOption, OwnId, RowOptions } from "./types.js";

/** What `indexRows` takes: the options of `fromRows`, and those for the order of siblings. */
export interface IndexRowsOptions<Row, I extends IdOption<Row> = IdOption<Row>>
  extends FromRowsOptions<Row>, Pick<RowOptions<Row>, "numberFrom" | "keyBetween" | "noParent"> {
  /** A row's id: a property name or a function. */
  id: I;
  /**
   * What orders siblings: a property name or a function. Without it, the order is the table's.
   * {@link RowOptions} says what a position may be.
   */
  position?: FieldOf<Row> | ((row: Row) => unknown) | undefined;
}

/**
 * Reads a table of rows with parent ids, in any order, for questions about its tree. The rows stay
 * your own, and may be instances of classes. O(n), and it sorts only the lists that are asked for.
 *
 * @throws `invalid` for a bad position, and as {@link fromRows} does.
 * @example
 * const tree = indexRows(pages, { id: "id", parentId: "parentId", position: "sort" });
 * tree.pathTo(7).map((page) => page.title);
 */
export function indexRows<Row, I extends IdOption<Row> = IdOption<Row>>(
  rows: Iterable<Row>,
  options: IndexRowsOptions<NoInfer<Row>, I>,
): RowIndex<Row, OwnId<Row, I>>;
export function indexRows(
  rows: Iterable<unknown>,
  options: IndexRowsOptions<unknown>,
): RowIndex<unknown> {
  const tree = readTree(rows, options, false);
  const { table, parents, childrenOf, find } = tree;
  const { noParent } = options;
  const id = fieldReader("id", options.id);
  const rowsOf = (numbers: readonly number[]): unknown[] => numbers.map((row) => table.rows[row]);
  const listUnder = (parent: number): unknown[] =>
    parent === MISSING ? [] : rowsOf(childrenOf(parent));
  return {
    roots: listUnder(ROOT),
    get: (wanted) => table.rows[find(wanted)] ?? null,
    parentOf: (wanted) => table.rows[parents[find(wanted)] ?? ROOT] ?? null,
    childrenOf: (wanted) =>
      wanted === undefined || Number.isNaN(wanted) ? [] : listUnder(find(wanted)),
    pathTo(wanted) {
      const path: number[] = [];
      for (let row = find(wanted); row >= 0; row = parents[row]!) path.push(row);
      return rowsOf(path.reverse());
    },
    subtreeOf: (idOrIds) =>
      rowsOf(subtrees(childrenOf, outermostInOrder(tree, findRows(tree, idOrIds)))),
    canMove: (idOrIds, place) => canMove(tree, idOrIds, place, noParent),
    id,
    getChildren(row) {
      const parent = find(id(row));
      return parent === ROOT ? [] : listUnder(parent);
    },
  };
}
