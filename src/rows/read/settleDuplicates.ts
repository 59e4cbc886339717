import { faultOf, type RowFault } from "./faults.js";
import { valueKey } from "./idContent.js";
import { IdIndex } from "./IdIndex.js";
import { sameId } from "./rowErrors.js";
import { selectRows, type Table } from "./table.js";

/** A table in which no id is repeated, and the faults that were settled to make it so. */
export interface UniqueTable<Row> {
  readonly table: Table<Row>;
  readonly indexById: IdIndex;
  readonly faults: RowFault<Row>[];
}

/** Keeps one row for each id, or throws `duplicate-id`. O(n). */
export function settleDuplicates<Row>(
  table: Table<Row>,
  duplicates: "throw" | "first" | "last",
): UniqueTable<Row> {
  if (duplicates === "throw") return { table, indexById: indexIds(table), faults: [] };
  const isKept = table.rows.map(() => false);
  const faults: RowFault<Row>[] = [];
  for (const group of groupById(table)) {
    isKept[group.at(duplicates === "first" ? 0 : -1)!] = true;
    if (group.length > 1) faults.push(faultOf("duplicate-id", table, group));
  }
  const kept = selectRows(table, isKept);
  return { table: kept, indexById: indexIds(kept), faults };
}

function indexIds(table: Table): IdIndex {
  const { ids } = table;
  const indexById = new IdIndex(ids.length);
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (!indexById.add(id, row)) throw sameId(table, ids.indexOf(id), row, id);
  }
  return indexById;
}

/** The numbers of the rows that have each id, in the order of the first of them. */
function groupById({ rows, ids }: Table): Iterable<number[]> {
  const groups = new Map<unknown, number[]>();
  const firstByValue = new Map<string, unknown>();
  ids.forEach((own, row) => {
    const value = valueKey(own, rows[row]);
    if (value !== undefined && !firstByValue.has(value)) firstByValue.set(value, own);
    const id = value === undefined || groups.has(own) ? own : firstByValue.get(value);
    const group = groups.get(id);
    if (group) group.push(row);
    else groups.set(id, [row]);
  });
  return groups.values();
}
