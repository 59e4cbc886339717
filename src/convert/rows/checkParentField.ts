// The faults of a table that no single row shows.
import { TreeError } from "../../errors.js";
import type { Fields } from "../../kinds.js";
import { simplify, spellOut } from "../spelling.js";
import { describeId } from "./describeId.js";
import { textKey } from "./idContent.js";
import { isId } from "./IdIndex.js";
import { type FindParent, MISSING, ROOT } from "./parentFinder.js";

const IDS_SHOWN = 10;
const LIKE_A_PARENT = /^(id|fk)?(p?p(id|key)|parent)$|parent.*(id|key|code|ref|no|name|node)$/;

/** A row that following `parents`, which holds indexes, leads back to, or -1. O(n). */
function findLoop(parents: readonly number[]): number {
  // Which climb first reached each row, counted from 1. Earlier climbs all ended well.
  const reachedBy = new Int32Array(parents.length);
  for (let climb = 1; climb <= parents.length; climb++) {
    let row = climb - 1;
    for (; row >= 0 && reachedBy[row] === 0; row = parents[row]!) reachedBy[row] = climb;
    if (row >= 0 && reachedBy[row] === climb) return row;
  }
  return -1;
}

/** Throws `cycle`, with the ids, if the rows loop. O(n). */
export function checkNoLoops(parents: readonly number[], ids: readonly unknown[]): void {
  let row = findLoop(parents);
  if (row < 0) return;
  const loop = [row];
  do {
    row = parents[row]!;
    loop.push(row);
  } while (row !== loop[0] && loop.length < IDS_SHOWN);
  const shown = loop.map((index) => describeId(ids[index])).join(" → ");
  const advice =
    parents[row] === row ? "If that marks a root, list it in rootIds" : "Change the parent of one";
  throw new TreeError(
    "cycle",
    `The rows' parents loop: ${shown}${row === loop[0] ? "" : " → …"}. ${advice}.`,
  );
}

/**
 * Throws `invalid` if no row has `field`, but the rows seem to name their parents another way. Roots
 * may simply lack an optional field, so it takes a near spelling, or a field that makes a whole forest,
 * to speak up.
 */
export function checkParentField(
  rows: readonly Fields[],
  field: string,
  findParent: FindParent,
): void {
  if (rows.some((row) => field in row)) return;
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const makesForest = (name: string): boolean => {
    const parents = rows.map((row, index) => {
      const parent = findParent(row[name], index);
      const isMarker = /^(0|-1)$/.test(textKey(row[name]) ?? "");
      return isMarker && (parent === MISSING || parent === index) ? ROOT : parent;
    });
    return parents.some((row) => row >= 0) && !parents.includes(MISSING) && findLoop(parents) < 0;
  };
  const meant = [...names].find(
    (name) =>
      simplify(name) === simplify(field) ||
      (LIKE_A_PARENT.test(simplify(name)) && makesForest(name)),
  );
  const readNested = (row: Fields): unknown =>
    field.split(".").reduce<unknown>((inner, name) => (inner as Fields | undefined)?.[name], row);
  if (meant === undefined && !rows.some((row) => isId(readNested(row)))) return;
  const advice = meant === undefined ? "" : `${spellOut(meant)}, or to `;
  throw new TreeError(
    "invalid",
    `No row has the field ${spellOut(field)}. Set parentId to ${advice}a function, which skips this check.`,
  );
}
