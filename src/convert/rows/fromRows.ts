import { checkChoice, checkList } from "../../checks.js";
import { type FieldOf, fieldReader } from "../../fields.js";
import type { Fields } from "../../kinds.js";
import { link } from "../../links.js";
import type { TreeNode } from "../../node.js";
import type { LimitOptions } from "../../limits.js";
import { IdIndex, isId } from "./IdIndex.js";
import { MISSING, parentFinder, ROOT } from "./parentFinder.js";
import { readRows } from "./readRows.js";
import { checkNoLoops, checkParentField } from "./rowChecks.js";
import { rowWithoutId, orphan, sameId, type Table } from "./rowErrors.js";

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
 * An empty row is passed over, unless another names it. O(n).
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

  const { nodes, indexes } = readRows(rows, readId, readParentId, options);
  const ids = nodes.map((node) => readId(node.value));
  const table: Table = { ids, indexes };
  const indexById = new IdIndex(ids.length);
  ids.forEach((own, row) => {
    if (!isId(own)) throw rowWithoutId(nodes[row]!.value, indexes[row]!);
    if (!indexById.add(own, row)) throw sameId(table, ids.indexOf(own), row, own);
  });
  const findParent = parentFinder(table, indexById, rootIds);
  const parents = nodes.map((node, row) => {
    const wanted = readParentId(node.value);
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
