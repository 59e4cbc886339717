import { checkChoice, checkList } from "../../checks.js";
import { describe, TreeError } from "../../errors.js";
import { type FieldOf, fieldReader } from "../../fields.js";
import { link } from "../../links.js";
import { TreeNode } from "../../node.js";
import { IdIndex, isId } from "./IdIndex.js";
import { type LimitOptions, nodeCounter } from "../limits.js";
import { MISSING, parentFinder, ROOT } from "./parentFinder.js";
import { checkNoLoops, checkParentField } from "./rowChecks.js";

/** What `fromRows` takes. */
export interface FromRowsOptions<Row> extends LimitOptions {
  /** A row's id: a property name or a function. */
  id: FieldOf<Row> | ((row: Row) => unknown);
  /** The id of a row's parent. Null, undefined and blank strings mark a root. */
  parentId: FieldOf<Row> | ((row: Row) => unknown);
  /** More parent ids that mark a root, such as `0` or `"NULL"`. A real id beats a marker. */
  rootIds?: Iterable<unknown> | undefined;
  /** What becomes of a row whose parent is missing, with its subtree. Default `"throw"`. */
  orphans?: "throw" | "root" | "drop" | undefined;
}

/**
 * Roots for a table in any order. The values are the rows, and siblings keep their order. O(n).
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

  const countNode = nodeCounter(options);
  const nodes: TreeNode<Row>[] = [];
  for (const row of rows) {
    countNode();
    nodes.push(new TreeNode(row));
  }
  const ids = nodes.map((node) => readId(node.value));
  const findParent = parentFinder(ids, indexIds(ids, nodes), rootIds);
  const parents = nodes.map(({ value: row }, index) => {
    const wanted = readParentId(row);
    const parent = findParent(wanted);
    if (parent !== MISSING || orphans === "drop") return parent;
    if (orphans === "root") return ROOT;
    throw new TreeError(
      "orphan",
      `The row at index ${index} (id ${describe(ids[index])}) has the unknown parent ` +
        `${describe(wanted)}. List that in rootIds, or set orphans to "root" or "drop".`,
    );
  });
  checkNoLoops(parents, ids);

  const roots: TreeNode<Row>[] = [];
  parents.forEach((parent, index) => {
    if (parent >= 0) link(nodes[parent]!, nodes[index]!, null);
    else if (parent === ROOT) roots.push(nodes[index]!);
  });
  if (typeof parentId === "string" && roots.length === nodes.length)
    checkParentField(roots, parentId);
  return roots;
}

function indexIds(ids: readonly unknown[], nodes: readonly TreeNode<unknown>[]): IdIndex {
  const indexById = new IdIndex(ids.length);
  ids.forEach((id, index) => {
    if (!isId(id)) {
      const fields = Object.keys(nodes[index]!.value ?? {})
        .map(describe)
        .join(", ");
      throw new TreeError(
        "invalid",
        `The row at index ${index} has no id. Set id to one of its fields: ${fields || "none"}.`,
      );
    }
    if (!indexById.add(id, index)) {
      throw new TreeError(
        "duplicate-id",
        `The rows at index ${ids.indexOf(id)} and ${index} have the id ${describe(id)}. Change one.`,
      );
    }
  });
  return indexById;
}
