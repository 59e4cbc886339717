import type { TreeNode } from "../../core/node.js";
import type { FromRowsOptions } from "../../rows/read/options.js";
import { readTable } from "../../rows/read/readTable.js";
import { linkRows } from "./linkRows.js";

/**
 * Roots for a table in any order. The values are the rows, and siblings keep their order.
 * An empty row, as a parser makes of an empty line, is passed over. O(n).
 *
 * @throws `orphan`, `duplicate-id` or `cycle`, naming the rows, unless an option settles that fault;
 * `invalid` for a row without an id or a misspelt `parentId`; `limit`.
 * @example
 * fromRows(categories, { id: "id", parentId: "parent_id" });
 */
export function fromRows<Row>(rows: Iterable<Row>, options: FromRowsOptions<Row>): TreeNode<Row>[] {
  const { table, parents } = readTable(rows, options);
  return linkRows(table.rows, parents);
}
