// What `insertRow` is given, checked against the table and against itself.
import { notCopyable } from "../plain/copyable.js";
import { entriesIn, isItem, notAnItem } from "../plain/entries.js";
import { isList } from "../support/checks.js";
import { TreeError } from "../support/errors.js";
import { fieldReader } from "../support/fields.js";
import { type Fields, isPlain } from "../support/kinds.js";
import { type Edit, sampleOf } from "./edit.js";
import { childFinder, sortedChildren } from "./forest.js";
import { readPositions } from "./positions.js";
import { describeId } from "./read/describeId.js";
import { contentKey } from "./read/idContent.js";
import { parentFinder } from "./read/parentFinder.js";
import { settleDuplicates } from "./read/settleDuplicates.js";
import { findLoops } from "./read/settleLoops.js";
import { ROOT, type Table } from "./read/table.js";
import type { OrderedTable } from "./readTree.js";

/** An edit of the new rows as a table of their own, whose roots are those that go to the place. */
export function readNewRows(edit: Edit, rowOrRows: unknown): Edit<OrderedTable<Fields>> {
  const { options } = edit;
  const rows = entriesIn(rowOrRows).map(checkedRow);
  const readId = fieldReader<Fields>("id", options.id);
  const readParentId = fieldReader<Fields>("parentId", options.parentId);
  const table: Table<Fields> = {
    rows,
    indexes: [...rows.keys()],
    ids: rows.map((row) => readId(row)),
    parentIds: rows.map((row) => readParentId(row)),
    isForEdit: true,
  };
  checkIds(edit, table.ids);
  const parents = parentsAmong(table);
  // The rows that go to the place keep the order given, whatever positions they have.
  const positions =
    edit.tree.positions && readPositions(table, options, (row) => parents[row] === ROOT);
  const childrenOf = sortedChildren(childFinder(parents), positions);
  const tree = { table, parents, positions, childrenOf };
  return { ...edit, tree, sample: edit.sample ?? sampleOf(tree, options), copies: new Map() };
}

function checkedRow(row: unknown): Fields {
  if (!isItem(row)) throw notAnItem("A new row", row);
  if (isPlain(row)) return row;
  if (isList(row)) throw new TreeError("invalid", "Pass several new rows as an array.");
  throw notCopyable("a new row");
}

function checkIds({ tree }: Edit, ids: readonly unknown[]): void {
  const seen = new Set<unknown>();
  for (const id of ids) {
    // Unlike `find`, this also finds the rows that were dropped.
    const found = tree.findParent(id, tree.parents.length);
    if (found === ROOT) {
      throw new TreeError(
        "invalid",
        `A new row has ${describeId(id)} for an id, which marks a root. Give it another. If the ` +
          'database gives the ids, use a stand-in such as -1 or "new", and leave it out of the INSERT.',
      );
    }
    const key = contentKey(id) ?? id;
    if (found >= 0 || seen.has(key)) {
      throw new TreeError(
        "duplicate-id",
        `The id ${describeId(id)} is taken. Give the new row another, or use moveRow.`,
      );
    }
    seen.add(key);
  }
}

/** For each new row, the other new row that it names as its parent, or `ROOT`. */
function parentsAmong(table: Table<Fields>): number[] {
  const findParent = parentFinder(settleDuplicates(table, "throw"), []);
  const parents = table.parentIds.map((parentId, row) => {
    const parent = findParent(parentId, row);
    return parent < 0 || parent === row ? ROOT : parent;
  });
  const [looping] = findLoops(parents);
  if (looping === undefined) return parents;
  throw new TreeError(
    "cycle",
    `The new row ${describeId(table.ids[looping])} is inside itself. Clear the parent id of the ` +
      "row that should go to the place.",
  );
}
