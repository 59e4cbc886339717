// The steps that change an `Edit`, and those that make its result.
import { TreeError } from "../support/errors.js";
import type { Fields } from "../support/kinds.js";
import type { Edit } from "./edit.js";
import { isExact, type Position } from "./positions.js";
import { mentionRow } from "./read/rowErrors.js";
import type { OrderedTable } from "./readTree.js";
import type { RowEdit } from "./types.js";

type AnyEdit = Edit<OrderedTable<Fields>>;

/** The row as the edit has left it so far. */
export function currentRow({ tree, copies }: AnyEdit, row: number): Fields {
  return copies.get(row) ?? tree.table.rows[row]!;
}

function setField(edit: AnyEdit, row: number, field: PropertyKey, value: unknown): void {
  const copy: Fields = { ...currentRow(edit, row), [field]: value };
  if (value === undefined) delete copy[field];
  edit.copies.set(row, copy);
}

/** Gives a row this parent id, or for undefined no such field. */
export function setParentId(edit: AnyEdit, row: number, parentId: unknown): void {
  setField(edit, row, edit.options.parentId, parentId);
}

/** Gives a row this position, spelt as the table spells them, unless it has it already. */
export function setPosition(edit: AnyEdit, row: number, position: Position): void {
  const { table, positions } = edit.tree;
  if (position === positions![row]) return;
  const field = edit.options.position!;
  let cell: unknown = position;
  if (typeof position === "number") {
    if (!isExact(position)) {
      throw new TreeError(
        "invalid",
        `The ${mentionRow(table, row)} would need a position past 2^53. Pass numberFrom, which numbers its list anew.`,
      );
    }
    const kind = typeof (edit.sample ?? table.rows[row]![field]);
    if (kind === "bigint") cell = BigInt(position);
    if (kind === "string") cell = String(position);
  }
  setField(edit, row, field, cell);
}

/**
 * Numbers a list of siblings so that `count` rows can enter before the one at the index `gap`, and
 * returns the positions for those. The list ends without ties or missing positions.
 */
export function renumber(
  edit: AnyEdit,
  list: readonly number[],
  gap: number = 0,
  count: number = 0,
): Position[] {
  const positions = edit.numbering(
    list.map((row) => edit.tree.positions![row]!),
    gap,
    count,
  );
  const entering = positions.splice(gap, count);
  list.forEach((row, at) => setPosition(edit, row, positions[at]!));
  return entering;
}

/** With `numberFrom`, numbers the lists that these rows leave, but for that of `except`. */
export function closeGaps(edit: Edit, leaving: ReadonlySet<number>, except?: number): void {
  if (edit.options.numberFrom === undefined) return;
  const { parents, childrenOf } = edit.tree;
  for (const parent of new Set(Array.from(leaving, (row) => parents[row]!))) {
    if (parent === except) continue;
    const staying = childrenOf(parent).filter((row) => !leaving.has(row));
    renumber(edit, staying);
  }
}

/** A copy of the caller's array with the changed rows, and with undefined for those that leave. */
export function writeRows(
  { tree, copies }: Edit,
  original: readonly unknown[],
  leaving: readonly number[] = [],
): (Fields | undefined)[] {
  // Not `slice`, which would call the constructor of a driver's subclass of Array.
  const rows = [...original] as (Fields | undefined)[];
  for (const [row, copy] of copies) rows[tree.table.indexes[row]!] = copy;
  for (const row of leaving) rows[tree.table.indexes[row]!] = undefined;
  return rows;
}

/** The result of an edit that adds and removes nothing, given what `writeRows` made. */
export function resultOf({ copies }: Edit, rows: (Fields | undefined)[]): RowEdit<unknown> {
  return {
    ...unchanged(rows.filter((row) => row !== undefined)),
    changed: [...copies].sort(([a], [b]) => a - b).map(([, copy]) => copy),
  };
}

/** The result of an edit that changes nothing. */
export function unchanged(rows: readonly unknown[]): RowEdit<unknown> {
  return { rows: rows as unknown[], added: [], changed: [], removed: [] };
}
