import { faultOf, type RowFault } from "./faults.js";
import type { FindParent } from "./parentFinder.js";
import { orphan } from "./rowErrors.js";
import { MISSING, ROOT, type Table } from "./table.js";

/** The number of each row's parent, `ROOT` or `MISSING`. Settles orphans, or throws `orphan`. */
export function findParents<Row>(
  table: Table<Row>,
  findParent: FindParent,
  orphans: "throw" | "root" | "drop",
  faults: RowFault<Row>[] | undefined,
): number[] {
  return table.parentIds.map((parentId, row) => {
    const parent = findParent(parentId, row);
    if (parent !== MISSING) return parent;
    if (orphans === "throw") throw orphan(table, row, parentId);
    faults?.push(faultOf("orphan", table, [row]));
    return orphans === "root" ? ROOT : MISSING;
  });
}
