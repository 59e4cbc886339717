import type { TreeNode } from "../../core/node.js";
import type { FromRowsOptions } from "../../rows/read/options.js";
import { readTable } from "../../rows/read/readTable.js";
import { linkRows } from "./linkRows.js";

/**
 * Roots for a table in which each row names its parent. The rows may come in any order, and
 * siblings keep the order of their rows. O(n).
 *
 * Each value is your own row, so after a move its parent field is out of date: read `node.parent`.
 * To edit a table and save it, {@link moveRow} needs no nodes.
 *
 * An empty row, as a parser makes of an empty line, is passed over. That is a plain object or an
 * array whose fields are all blank strings, or all null or undefined. If your `id` or `parentId`
 * function throws on one, the exception is dropped with it.
 *
 * A real row can look the same, as the grand total of SQL's `ROLLUP` does. It is kept if other rows
 * need it as their parent, and your functions give it an id, and a parent or null. It is still
 * passed over if that id is in `rootIds` or ends in the number 0, as `"L0"` does, since a function
 * makes such an id of an empty cell. To be sure that a row is kept, give it a field that is not
 * empty.
 *
 * @throws `duplicate-id`, `orphan` or `cycle`, with the rows' indexes from 0, unless an option
 * settles that fault; `duplicate-id` if a parent id fits two different ids equally well; `invalid`
 * for a row without an id, or a `parentId` that names the wrong field; `limit` past `maxNodes`.
 * @example
 * fromRows(categories, { id: "id", parentId: "parent_id", rootIds: [0] });
 */
export function fromRows<Row>(rows: Iterable<Row>, options: FromRowsOptions<Row>): TreeNode<Row>[] {
  const { table, parents } = readTable(rows, options);
  return linkRows(table.rows, parents);
}
