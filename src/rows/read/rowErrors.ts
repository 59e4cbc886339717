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
      `Change one${isRepeat ? ', or set duplicates to "first" or "last"' : ""}.`,
  );
}

/** The error for the loop that `start` is in. */
export function loopError({ ids }: Table, parents: readonly number[], start: number): TreeError {
  const loop = [start];
  do loop.push(parents[loop.at(-1)!]!);
  while (loop.at(-1) !== start && loop.length < IDS_SHOWN);
  const shown = loop.map((row) => describeId(ids[row])).join(" → ");
  const advice =
    parents[start] === start
      ? "If that marks a root, list it in rootIds. Otherwise"
      : "Change the parent of one, or";
  return new TreeError(
    "cycle",
    `The rows' parents loop: ${shown}${loop.at(-1) === start ? "" : " → …"}. ` +
      `${advice} set cycles to "root" or "drop".`,
  );
}

/** The error for a row whose parent no row is. */
export function orphan({ ids, indexes }: Table, row: number, parentId: unknown): TreeError {
  return new TreeError(
    "orphan",
    `The row at index ${indexes[row]} (id ${describeId(ids[row])}) has the unknown parent ` +
      `${describeId(parentId)}. ${adviceForOrphan(ids, row, parentId)}.`,
  );
}

function adviceForOrphan(ids: readonly unknown[], row: number, parentId: unknown): string {
  // Ids may be arrays or objects too. If none is, this one holds the id, as in `parents: ["a"]`.
  const container = containerKind(parentId);
  if (container && !ids.some((id) => containerKind(id) === container)) {
    return `Set parentId to a function that takes the id out of that ${container}, or gives null for a root`;
  }
  const simple = (id: unknown): string => simplify(textKey(id) ?? "");
  const wanted = simple(parentId);
  const near = ids.find((id, other) => wanted && other !== row && simple(id) === wanted);
  const advice = near === undefined ? "List that in rootIds" : `Change that to ${spellOut(near)}`;
  return `${advice}, or set orphans to "root" or "drop"`;
}

function containerKind(id: unknown): "array" | "object" | undefined {
  if (Array.isArray(id)) return "array";
  return isObject(id) && ownText(id) === undefined ? "object" : undefined;
}
