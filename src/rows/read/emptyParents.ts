// A row with nothing in it may be real: the grand total of SQL's ROLLUP is all nulls. It must be told
// from an empty line, of which a function can make an id too: `Number("")` is 0.
import { textKey } from "./idContent.js";
import { isId } from "./IdIndex.js";
import type { FindParent } from "./parentFinder.js";
import type { ReadTable, RowReader } from "./readRows.js";
import { MISSING, type Table } from "./table.js";

// A blank, or the 0 that a blank becomes, as in "0", "000" and "row-0".
const MADE_OF_NOTHING = /^\s*$|(?:^|\D)0+$/;

interface Entry<Row> {
  readonly row: Row;
  readonly index: number;
  readonly id: unknown;
  readonly parentId: unknown;
}

/**
 * `table` with those of its empty rows that are real, and that a row of `kept` needs as its parent.
 * If no parent is missing, `table` itself.
 */
export function withEmptyParents<Row>(
  table: ReadTable<Row>,
  kept: Table<Row>,
  findParent: FindParent,
  reader: RowReader<Row>,
  markers: readonly unknown[],
): Table<Row> {
  if (table.emptyRows.size === 0) return table;
  const missing = kept.parentIds.filter((id, row) => findParent(id, row) === MISSING);
  if (missing.length === 0) return table;
  const givesPlace = (parentId: unknown): boolean => {
    // NaN marks a root, but is also what `Number` makes of a missing cell.
    if (Number.isNaN(parentId)) return markers.includes(parentId);
    // The empty row is asked about as if it came after the last.
    return findParent(parentId, table.ids.length) !== MISSING;
  };
  const emptyById = new Map<unknown, Entry<Row>>();
  for (const [row, index] of table.emptyRows) {
    const entry = readIfReal(row, index, reader, givesPlace);
    if (entry) emptyById.set(entry.id, entry);
  }
  const entries = table.rows.map((row, number): Entry<Row> => ({
    row,
    index: table.indexes[number]!,
    id: table.ids[number],
    parentId: table.parentIds[number],
  }));
  // The loop also reaches the ids that it adds.
  const wanted = new Set(missing);
  for (const id of wanted) {
    const entry = emptyById.get(id);
    if (!entry) continue;
    reader.countNode();
    entries.push(entry);
    wanted.add(entry.parentId);
  }
  entries.sort((a, b) => a.index - b.index);
  return {
    rows: entries.map(({ row }) => row),
    indexes: entries.map(({ index }) => index),
    ids: entries.map(({ id }) => id),
    parentIds: entries.map(({ parentId }) => parentId),
    isForEdit: table.isForEdit,
  };
}

/**
 * An empty row is real if it is its own id, or if the functions give it a name and a place, as a
 * root or below another row. A function that only converts cells gives an empty line the id 0, or
 * makes up a parent id that no row has.
 */
function readIfReal<Row>(
  row: Row,
  index: number,
  reader: RowReader<Row>,
  givesPlace: (parentId: unknown) => boolean,
): Entry<Row> | null {
  const { readId, readParentId } = reader;
  try {
    const [id, parentId] = [readId(row), readParentId(row)];
    const text = textKey(id);
    const hasName = isId(id) && (text === undefined || !MADE_OF_NOTHING.test(text));
    return id === row || (hasName && givesPlace(parentId)) ? { row, index, id, parentId } : null;
  } catch {
    // A function such as `row.code.trim()` was written for real rows, so this is none.
    return null;
  }
}
