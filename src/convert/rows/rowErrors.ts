import { isObject, TreeError } from "../../errors.js";
import { simplify, spellOut } from "../spelling.js";
import { describeId } from "./describeId.js";
import { ownText, textKey } from "./idContent.js";

/** The rows that are not empty, as lists in step. */
export interface Table {
  readonly ids: readonly unknown[];
  /** Each row's index in the caller's list, where empty rows count too. */
  readonly indexes: readonly number[];
}

/** The error for a row without an id. */
export function rowWithoutId(row: unknown, index: number): TreeError {
  const fields = Object.keys(row ?? {})
    .map(spellOut)
    .join(", ");
  return new TreeError(
    "invalid",
    `The row at index ${index} has no id. Set id to one of its fields: ${fields || "none"}.`,
  );
}

/** The error for two rows that `id` names. */
export function sameId({ indexes }: Table, first: number, second: number, id: unknown): TreeError {
  return new TreeError(
    "duplicate-id",
    `The rows at index ${indexes[first]} and ${indexes[second]} have the id ${describeId(id)}. Change one.`,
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
