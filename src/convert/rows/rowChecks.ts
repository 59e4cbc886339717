// The faults of a table that no single row shows.
import { TreeError } from "../../errors.js";
import type { Fields } from "../../kinds.js";
import { simplify, spellOut } from "../spelling.js";
import { describeId } from "./idContent.js";
import { isId } from "./IdIndex.js";
import type { FindParent } from "./parentFinder.js";

const IDS_SHOWN = 10;
const LIKE_A_PARENT = /^(id|fk)?(p?p(id|key)|parent)$|parent.*(id|key|code|ref|no|name|node)$/;

/** Throws `cycle` if following `parents`, which holds indexes, ever leads back to a row. O(n). */
export function checkNoLoops(parents: readonly number[], ids: readonly unknown[]): void {
  // Which climb first reached each row, counted from 1. Earlier climbs all ended well.
  const reachedBy = new Int32Array(parents.length);
  for (let climb = 1; climb <= parents.length; climb++) {
    let row = climb - 1;
    for (; row >= 0 && reachedBy[row] === 0; row = parents[row]!) reachedBy[row] = climb;
    if (row < 0 || reachedBy[row] !== climb) continue;
    const loop = [row];
    do {
      row = parents[row]!;
      loop.push(row);
    } while (row !== loop[0] && loop.length < IDS_SHOWN);
    const shown = loop.map((index) => describeId(ids[index])).join(" → ");
    const advice =
      parents[row] === row
        ? "If that marks a root, list it in rootIds"
        : "Change the parent of one";
    throw new TreeError(
      "cycle",
      `The rows' parents loop: ${shown}${row === loop[0] ? "" : " → …"}. ${advice}.`,
    );
  }
}

/**
 * Throws `invalid` if no row has `field`, but the rows seem to name their parents another way. Roots
 * may simply lack an optional field, so it takes a near spelling, or real ids, to speak up.
 */
export function checkParentField(
  rows: readonly Fields[],
  field: string,
  findParent: FindParent,
): void {
  if (rows.some((row) => field in row)) return;
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const holdsIds = (name: string): boolean =>
    rows.some((row, index) => {
      const parent = findParent(row[name], index);
      return parent >= 0 && parent !== index;
    });
  const meant = [...names].find(
    (name) =>
      simplify(name) === simplify(field) || (LIKE_A_PARENT.test(simplify(name)) && holdsIds(name)),
  );
  const readNested = (row: Fields): unknown =>
    field.split(".").reduce<unknown>((inner, name) => (inner as Fields | undefined)?.[name], row);
  if (meant === undefined && !rows.some((row) => isId(readNested(row)))) return;
  const advice = meant === undefined ? "a function" : spellOut(meant);
  throw new TreeError(
    "invalid",
    `No row has the field ${spellOut(field)}. Set parentId to ${advice}.`,
  );
}
