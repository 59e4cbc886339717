// The shape of a table. Like the reader, this names a row by its number in the `Table`.
import { comparePositions, type Position } from "./positions.js";
import { MISSING, ROOT } from "./read/table.js";

/** The numbers of a row's children, in order. It also answers for `ROOT` and `MISSING`. */
export type ChildrenOf = (parent: number) => readonly number[];

/** Who is whose child. */
export interface Forest {
  readonly parents: readonly number[];
  readonly childrenOf: ChildrenOf;
}

/** Finds children in the order of the table. O(n), and then each call costs what it returns. */
export function childFinder(parents: readonly number[]): (parent: number) => number[] {
  // Two arrays of links cost far less than a list for each row. `MISSING` takes the first slot.
  const firstChild = new Int32Array(parents.length - MISSING).fill(-1);
  const nextSibling = new Int32Array(parents.length);
  for (let row = parents.length - 1; row >= 0; row--) {
    const slot = parents[row]! - MISSING;
    nextSibling[row] = firstChild[slot]!;
    firstChild[slot] = row;
  }
  return (parent) => {
    const children: number[] = [];
    for (let row = firstChild[parent - MISSING]!; row >= 0; row = nextSibling[row]!) {
      children.push(row);
    }
    return children;
  };
}

/** Orders each list by position when it is first asked for. Ties keep the order of the table. */
export function sortedChildren(
  findChildren: (parent: number) => number[],
  positions: readonly Position[] | undefined,
): ChildrenOf {
  const lists = new Map<number, number[]>();
  return (parent) => {
    const known = lists.get(parent);
    if (known) return known;
    const list = findChildren(parent);
    if (list.length < 2) return list;
    if (positions) list.sort((a, b) => comparePositions(positions[a]!, positions[b]!));
    lists.set(parent, list);
    return list;
  };
}

/** These rows with their descendants, in pre-order. */
export function subtrees(childrenOf: ChildrenOf, tops: readonly number[]): number[] {
  const rows: number[] = [];
  const stack = [...tops].reverse();
  for (let row = stack.pop(); row !== undefined; row = stack.pop()) {
    rows.push(row);
    const children = childrenOf(row);
    for (let at = children.length - 1; at >= 0; at--) stack.push(children[at]!);
  }
  return rows;
}

/** These rows in pre-order, less those inside another. It reads only the lists above them. */
export function outermostInOrder(forest: Forest, rows: ReadonlySet<number>): number[] {
  if (rows.size < 2) return [...rows];
  const onTheWay = new Set([ROOT]);
  for (const row of rows) {
    for (let at = row; !onTheWay.has(at); at = forest.parents[at]!) onTheWay.add(at);
  }
  const childrenOnTheWay = (row: number): number[] =>
    rows.has(row) ? [] : forest.childrenOf(row).filter((child) => onTheWay.has(child));
  return subtrees(childrenOnTheWay, [ROOT]).filter((row) => rows.has(row));
}
