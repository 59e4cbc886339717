import { faultOf, type RowFault } from "./faults.js";
import { loopError } from "./rowErrors.js";
import { MISSING, ROOT, type Table } from "./table.js";

/** Cuts each loop in `parents` above its earliest row, or throws `cycle`. O(n). */
export function settleLoops<Row>(
  table: Table<Row>,
  parents: number[],
  cycles: "throw" | "root" | "drop",
  faults: RowFault<Row>[] | undefined,
  parentOption: unknown,
): void {
  const entrances = findLoops(parents);
  if (entrances.length === 0) return;
  if (cycles === "throw") throw loopError(table, parents, entrances[0]!, parentOption);
  for (const loop of rowsOfLoops(parents, entrances)) {
    parents[loop[0]!] = cycles === "root" ? ROOT : MISSING;
    faults?.push(faultOf("cycle", table, loop));
  }
}

/** One row of each loop in `parents`. O(n). */
export function findLoops(parents: readonly number[]): number[] {
  const entrances: number[] = [];
  // Which climb first reached each row, counted from 1. A climb that meets itself has found a loop.
  const reachedBy = new Int32Array(parents.length);
  for (let climb = 1; climb <= parents.length; climb++) {
    let row = climb - 1;
    for (; row >= 0 && reachedBy[row] === 0; row = parents[row]!) reachedBy[row] = climb;
    if (row >= 0 && reachedBy[row] === climb) entrances.push(row);
  }
  return entrances;
}

/** The rows of each loop, rising. One pass over the table orders them all, where a sort is not O(n). */
function rowsOfLoops(parents: readonly number[], entrances: readonly number[]): Set<number[]> {
  const loopOf = new Array<number[] | undefined>(parents.length);
  for (const entrance of entrances) {
    const loop: number[] = [];
    for (let row = entrance; !loopOf[row]; row = parents[row]!) loopOf[row] = loop;
  }
  const loops = new Set<number[]>();
  loopOf.forEach((loop, row) => {
    loop!.push(row);
    loops.add(loop!);
  });
  return loops;
}
