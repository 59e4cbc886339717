import { isBlank } from "../../support/emptyRows.js";
import { isObject, TreeError } from "../../support/errors.js";
import { simplify, spellOut } from "../../support/spelling.js";
import { describeId } from "./describeId.js";
import { ownText, textKey, valueKey } from "./idContent.js";
import type { Table } from "./table.js";

const IDS_SHOWN = 10;

/** The error for a row without an id. */
export function rowWithoutId(row: unknown, index: number, othersHaveIds: boolean): TreeError {
  const fields = Object.keys(row ?? {})
    .map(spellOut)
    .join(", ");
  const advice = othersHaveIds
    ? ", although other rows have one. Filter it out, or give it one"
    : `. Set id to one of its fields: ${fields || "none"}`;
  return new TreeError("invalid", `The row at index ${index} has no id${advice}.`);
}

/**
 * The error for two rows that `id` names. If their ids only look alike, as `1` and `" 1"` do to the
 * parent id `"1"`, the option `duplicates` is no way out.
 */
export function sameId(table: Table, first: number, second: number, id: unknown): TreeError {
  const { rows, indexes, ids } = table;
  const [a, b] = [first, second].map((row) => valueKey(ids[row], rows[row]) ?? ids[row]);
  const isRepeat = a === b && typeof ids[first] === typeof ids[second];
  return new TreeError(
    "duplicate-id",
    `The rows at index ${indexes[first]} and ${indexes[second]} have the id ${describeId(id)}. ` +
      `Change one${isRepeat && !table.isForEdit ? ', or set duplicates to "first" or "last"' : ""}.`,
  );
}

/** The error for the loop that `start` is in. `parentOption` is the option `parentId`. */
export function loopError(
  table: Table,
  parents: readonly number[],
  start: number,
  parentOption: unknown,
): TreeError {
  const { ids } = table;
  const loop = [start];
  do loop.push(parents[loop.at(-1)!]!);
  while (loop.at(-1) !== start);
  const blank = loop.find((row) => isBlank(ids[row]));
  if (blank !== undefined) return blankParent(table, blank, parentOption);
  const shown = loop.slice(0, IDS_SHOWN).map((row) => describeId(ids[row]));
  if (loop.length > IDS_SHOWN) shown.push("…");
  const advice =
    parents[start] === start
      ? "If that marks a root, list it in rootIds. Otherwise"
      : "Change the parent of one, or";
  return new TreeError(
    "cycle",
    `The rows' parents loop: ${shown.join(" → ")}. ${advice} set cycles to ${remedies(table)}.`,
  );
}

/** Such a row, as a sheet's total, adopts the roots. To drop its loop would drop them all. */
function blankParent(table: Table, row: number, parentOption: unknown): TreeError {
  const advice = table.isForEdit
    ? "give it an id"
    : `make parentId give null for a blank${exampleOfNull(table.ids, row, parentOption)}`;
  return new TreeError(
    "cycle",
    `The row at index ${table.indexes[row]} has a blank id, so it adopts the rows with a blank ` +
      `parent id, and they loop. Filter it out, or ${advice}.`,
  );
}

function exampleOfNull(ids: readonly unknown[], row: number, field: unknown): string {
  // `|| null` would keep a space, and lose the id 0.
  if (typeof field !== "string" || ids[row] !== "" || ids.includes(0)) return "";
  return `: (row) => row${/^[a-z_]\w*$/i.test(field) ? `.${field}` : `[${spellOut(field)}]`} || null`;
}

/** What `orphans` and `cycles` may be set to. */
function remedies({ isForEdit }: Table): string {
  return isForEdit ? '"drop"' : '"root" or "drop"';
}

/** Names a row in a message, after "the". */
export function mentionRow({ ids, indexes }: Table, row: number): string {
  return `row at index ${indexes[row]} (id ${describeId(ids[row])})`;
}

/** The error for a row whose parent no row is. */
export function orphan(table: Table, row: number, parentId: unknown): TreeError {
  return new TreeError(
    "orphan",
    `The ${mentionRow(table, row)} has the unknown parent ${describeId(parentId)}. ` +
      `${adviceForOrphan(table, row, parentId)}.`,
  );
}

function adviceForOrphan(table: Table, row: number, parentId: unknown): string {
  const { ids } = table;
  // Ids may be arrays or objects too. If none is, this one holds the id, as in `parents: ["a"]`.
  const container = containerKind(parentId);
  if (container && !ids.some((id) => containerKind(id) === container)) {
    return table.isForEdit
      ? "Set parentId to a field that holds the id alone"
      : `Set parentId to a function that takes the id out of that ${container}, or gives null for a root`;
  }
  const simple = (id: unknown): string => simplify(textKey(id) ?? "");
  const wanted = simple(parentId);
  const near = ids.find((id, other) => wanted && other !== row && simple(id) === wanted);
  const orSettle = `or set orphans to ${remedies(table)}`;
  if (near !== undefined) return `Change that to ${spellOut(near)}, ${orSettle}`;
  // An edit may give an entry of `rootIds` to a new root, so a deleted parent must not go there.
  return table.isForEdit
    ? `If that marks a root, or a row that you did not load, list it in rootIds. Otherwise mend it, ${orSettle}`
    : `List that in rootIds, ${orSettle}`;
}

/** What `id` is, if it holds other values and has no text of its own. */
export function containerKind(id: unknown): "array" | "object" | undefined {
  if (Array.isArray(id)) return "array";
  return isObject(id) && ownText(id) === undefined ? "object" : undefined;
}
