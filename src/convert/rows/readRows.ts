import { TreeNode } from "../../node.js";
import { eachRow } from "../emptyRows.js";
import { isId } from "./IdIndex.js";
import { rowWithoutId, type Table } from "./rowErrors.js";

// More than any real table has. An endless source of empty rows must not fill the memory.
const MOST_EMPTY_ROWS = 1e6;

/** How to read a row, and the counter to call for each node. */
export interface RowReader<Row> {
  readonly readId: (row: Row) => unknown;
  readonly readParentId: (row: Row) => unknown;
  readonly countNode: () => void;
}

/** A table with a node and a parent id for each row. */
export interface NodeTable<Row> extends Table {
  readonly nodes: readonly TreeNode<Row>[];
  readonly parentIds: readonly unknown[];
  /** The rows that were passed over, each with its index. */
  readonly emptyRows: ReadonlyMap<Row, number>;
}

/** The rows that are not empty, in order. Each function is called once for each of them. */
export function readRows<Row>(rows: Iterable<Row>, reader: RowReader<Row>): NodeTable<Row> {
  const { readId, readParentId, countNode } = reader;
  const nodes: TreeNode<Row>[] = [];
  const indexes: number[] = [];
  const emptyRows = new Map<Row, number>();
  const add = (row: Row, index: number): void => {
    countNode();
    nodes.push(new TreeNode(row));
    indexes.push(index);
  };
  eachRow(rows, add, (row, index) => {
    if (emptyRows.size < MOST_EMPTY_ROWS) emptyRows.set(row, index);
  });
  const ids = nodes.map(({ value }, row) => {
    const id = readId(value);
    if (!isId(id)) throw rowWithoutId(value, indexes[row]!);
    return id;
  });
  const parentIds = nodes.map(({ value }) => readParentId(value));
  return { nodes, indexes, ids, parentIds, emptyRows };
}
