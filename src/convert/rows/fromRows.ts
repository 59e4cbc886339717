import { checkChoice, checkList } from "../../checks.js";
import { type FieldOf, fieldReader } from "../../fields.js";
import type { Fields } from "../../kinds.js";
import { link } from "../../links.js";
import type { TreeNode } from "../../node.js";
import { type LimitOptions, nodeCounter } from "../../limits.js";
import { withEmptyParents } from "./emptyParents.js";
import { IdIndex } from "./IdIndex.js";
import { type FindParent, MISSING, parentFinder, ROOT } from "./parentFinder.js";
import { readRows } from "./readRows.js";
import { checkNoLoops, checkParentField } from "./rowChecks.js";
import { orphan, sameId, type Table } from "./rowErrors.js";

/** What `fromRows` takes. */
export interface FromRowsOptions<Row> extends LimitOptions {
  /** A row's id: a property name or a function. */
  id: FieldOf<Row> | ((row: Row) => unknown);
  /** The id of a row's parent. Null, undefined, NaN and blank strings mark a root. */
  parentId: FieldOf<Row> | ((row: Row) => unknown);
  /** More parent ids that mark a root, such as `0` or `"NULL"`. A real id beats a marker. */
  rootIds?: Iterable<unknown> | undefined;
  /** What becomes of a row whose parent is missing, with its subtree. Default `"throw"`. */
  orphans?: "throw" | "root" | "drop" | undefined;
}

/**
 * Roots for a table in any order. The values are the rows, and siblings keep their order.
 * An empty row, as a parser makes of an empty line, is passed over. O(n).
 *
 * @throws `orphan`, `duplicate-id` or `cycle`, naming the rows; `invalid` for a row without an id
 * or a misspelt `parentId`; `limit`.
 * @example
 * fromRows(categories, { id: "id", parentId: "parent_id" });
 */
export function fromRows<Row>(rows: Iterable<Row>, options: FromRowsOptions<Row>): TreeNode<Row>[] {
  const { id, parentId, rootIds = [], orphans = "throw" } = { ...options };
  const readId = fieldReader<Row>("id", id);
  const readParentId = fieldReader<Row>("parentId", parentId);
  checkList("rows", rows);
  checkList("rootIds", rootIds);
  checkChoice("orphans", orphans, ["throw", "root", "drop"]);

  const reader = { readId, readParentId, countNode: nodeCounter(options) };
  let table = readRows(rows, reader);
  // Only now, since a generator of rows may add to `rootIds` as it goes.
  const markers = [...rootIds];
  let findParent = indexRows(table, markers);
  if (table.emptyRows.size > 0) {
    const missing = table.parentIds.filter((wanted, row) => findParent(wanted, row) === MISSING);
    if (missing.length > 0) {
      table = withEmptyParents(table, missing, reader, markers, findParent);
      findParent = indexRows(table, markers);
    }
  }
  const { nodes, ids, parentIds } = table;
  const parents = parentIds.map((wanted, row) => {
    const parent = findParent(wanted, row);
    if (parent !== MISSING || orphans === "drop") return parent;
    if (orphans === "root") return ROOT;
    throw orphan(table, row, wanted);
  });
  checkNoLoops(parents, ids);

  const roots: TreeNode<Row>[] = [];
  parents.forEach((parent, index) => {
    if (parent >= 0) link(nodes[parent]!, nodes[index]!, null);
    else if (parent === ROOT) roots.push(nodes[index]!);
  });
  if (typeof parentId === "string" && roots.length === nodes.length) {
    checkParentField(
      roots.map((root) => Object(root.value) as Fields),
      parentId,
      findParent,
    );
  }
  return roots;
}

/** Indexes the rows by their ids. Throws `duplicate-id` for one that is there twice. */
function indexRows(table: Table, markers: readonly unknown[]): FindParent {
  const { ids } = table;
  const indexById = new IdIndex(ids.length);
  ids.forEach((own, row) => {
    if (!indexById.add(own, row)) throw sameId(table, ids.indexOf(own), row, own);
  });
  return parentFinder(table, indexById, markers);
}
