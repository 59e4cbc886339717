import { checkChoice, checkList } from "../checks.js";
import { describe, TreeError } from "../errors.js";
import { type FieldOf, fieldReader } from "../fields.js";
import { link } from "../links.js";
import { TreeNode } from "../node.js";
import { type LimitOptions, nodeCounter } from "./limits.js";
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

  const [nodes, indexById] = indexRows(rows, readId, nodeCounter(options));
  const findParent = parentFinder(indexById, rootIds);
  const parents = nodes.map(({ value: row }, index) => {
    const wanted = readParentId(row);
    const parent = findParent(wanted);
    if (parent !== MISSING || orphans === "drop") return parent;
    if (orphans === "root") return ROOT;
    throw new TreeError(
      "orphan",
      `The row at index ${index} (id ${describe(readId(row))}) has the unknown parent ` +
        `${describe(wanted)}. List that in rootIds, or set orphans to "root" or "drop".`,
    );
  });
  checkNoLoops(parents, (index) => readId(nodes[index]!.value));

  const roots: TreeNode<Row>[] = [];
  parents.forEach((parent, index) => {
    if (parent >= 0) link(nodes[parent]!, nodes[index]!, null);
    else if (parent === ROOT) roots.push(nodes[index]!);
  });
  if (typeof parentId === "string" && roots.length === nodes.length)
    checkParentField(roots, parentId);
  return roots;
}

function indexRows<Row>(
  rows: Iterable<Row>,
  readId: (row: Row) => unknown,
  countNode: () => void,
): [nodes: TreeNode<Row>[], indexById: Map<unknown, number>] {
  const nodes: TreeNode<Row>[] = [];
  const indexById = new Map<unknown, number>();
  for (const row of rows) {
    countNode();
    const index = nodes.length;
    const id = readId(row);
    if (id === null || id === undefined || Number.isNaN(id)) {
      const fields = Object.keys(row ?? {})
        .map(describe)
        .join(", ");
      throw new TreeError(
        "invalid",
        `The row at index ${index} has no id. Set id to one of its fields: ${fields || "none"}.`,
      );
    }
    // One lookup a row: a map that did not grow had the id already.
    if (indexById.set(id, index).size === index) {
      const first = nodes.findIndex((node) => readId(node.value) === id);
      throw new TreeError(
        "duplicate-id",
        `The rows at index ${first} and ${index} have the id ${describe(id)}. Change or remove one.`,
      );
    }
    nodes.push(new TreeNode(row));
  }
  return [nodes, indexById];
}
