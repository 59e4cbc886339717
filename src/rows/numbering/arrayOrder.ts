// Without `position`, the array itself is the order.
import { fillGap } from "../../plain/place.js";
import type { Fields } from "../../support/kinds.js";
import { subtrees } from "../forest.js";
import { ROOT } from "../read/table.js";
import type { RowTree } from "../readTree.js";

/**
 * Puts `block` into `rows`, a copy of the caller's array: before the sibling `next`, or else after
 * all that is below `parent`. So a table in pre-order stays so.
 */
export function putInArray(
  { table, childrenOf }: RowTree<Fields>,
  rows: (Fields | undefined)[],
  block: readonly Fields[],
  parent: number,
  next: number | undefined,
): void {
  let gap = rows.length;
  if (next !== undefined) gap = table.indexes[next]!;
  else if (parent !== ROOT) {
    gap = table.indexes[subtrees(childrenOf, [parent]).reduce((a, b) => Math.max(a, b))]! + 1;
  }
  fillGap(rows, gap, block);
}
