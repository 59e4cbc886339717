import { type LimitOptions, nodeCounter } from "../../limits.js";
import { TreeNode } from "../../node.js";
import { eachRow, isBlank } from "./emptyRows.js";
import { isId } from "./IdIndex.js";

// More than any real table has. An endless source of empty rows must not fill the memory.
const MOST_EMPTY_ROWS = 1e6;

/**
 * A node for each row that counts, and its index among all the rows. An empty row counts if another
 * names it by an id that is not blank, as where a row is its own id.
 */
export function readRows<Row>(
  rows: Iterable<Row>,
  readId: (row: Row) => unknown,
  readParentId: (row: Row) => unknown,
  options: LimitOptions,
): { nodes: TreeNode<Row>[]; indexes: number[] } {
  const countNode = nodeCounter(options);
  const nodes: TreeNode<Row>[] = [];
  const indexes: number[] = [];
  const add = (row: Row, index: number): void => {
    countNode();
    nodes.push(new TreeNode(row));
    indexes.push(index);
  };
  const emptyById = new Map<unknown, [Row, number]>();
  eachRow(rows, add, (row, index) => {
    const id = idOfEmpty(row, readId);
    if (isId(id) && !isBlank(id) && emptyById.size < MOST_EMPTY_ROWS)
      emptyById.set(id, [row, index]);
  });
  if (emptyById.size === 0) return { nodes, indexes };

  // A row that has the id itself comes first.
  for (const { value } of nodes) emptyById.delete(readId(value));
  const named = new Set(nodes.map(({ value }) => readParentId(value)));
  for (const [id, [row, index]] of emptyById) if (named.has(id)) add(row, index);
  const order = [...indexes.keys()].sort((a, b) => indexes[a]! - indexes[b]!);
  return { nodes: order.map((at) => nodes[at]!), indexes: order.map((at) => indexes[at]!) };
}

function idOfEmpty<Row>(row: Row, readId: (row: Row) => unknown): unknown {
  try {
    return readId(row);
  } catch {
    // A function such as `row.code.trim()` was written for real rows, so this is none.
    return undefined;
  }
}
