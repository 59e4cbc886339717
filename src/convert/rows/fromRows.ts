import type { TreeNode } from "../../core/node.js";
import { checkChoice, checkFunction, checkList } from "../../support/checks.js";
import { type FieldOf, fieldReader } from "../../support/fields.js";
import { type LimitOptions, nodeCounter } from "../../support/limits.js";
import { checkParentField } from "./checkParentField.js";
import { withEmptyParents } from "./emptyParents.js";
import type { RowFault } from "./faults.js";
import { findParents } from "./findParents.js";
import { linkRows } from "./linkRows.js";
import { parentFinder } from "./parentFinder.js";
import { readRows } from "./readRows.js";
import { settleDuplicates } from "./settleDuplicates.js";
import { settleLoops } from "./settleLoops.js";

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
  /**
   * What becomes of rows whose parents loop. `"root"` makes a root of the loop's earliest row, and
   * `"drop"` drops the loop with all that hangs from it. Default `"throw"`.
   */
  cycles?: "throw" | "root" | "drop" | undefined;
  /** Which of the rows that have one id to keep. The others are dropped. Default `"throw"`. */
  duplicates?: "throw" | "first" | "last" | undefined;
  /**
   * Hears of each fault that `orphans`, `cycles` or `duplicates` let through, in the order of their
   * first rows. It is not called if `fromRows` throws.
   */
  onFault?: ((fault: RowFault<NoInfer<Row>>) => void) | undefined;
}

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
  const read = readRows(rows, reader);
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
  settleLoops(table, parents, cycles, onFault && faults);
  const roots = linkRows(table.rows, parents);
  if (typeof parentId === "string" && roots.length === parents.length) {
    checkParentField(completed.rows, table.rows, parentId, findParent);
  }

  // Each step adds its faults in order, so the sort only has three runs to merge.
  faults.sort((a, b) => a.indexes[0]! - b.indexes[0]!);
  for (const fault of faults) onFault?.(fault);
  return roots;
}
