import { TreeError } from "../../support/errors.js";
import type { Fields } from "../../support/kinds.js";
import { simplify, spellOut } from "../../support/spelling.js";
import { textKey } from "./idContent.js";
import { isId } from "./IdIndex.js";
import type { FindParent } from "./parentFinder.js";
import { findLoops } from "./settleLoops.js";
import { MISSING, ROOT, type Table } from "./table.js";

const LIKE_A_PARENT = /^(id|fk)?(p?p(id|key)|parent)$|parent.*(id|key|code|ref|no|name|node)$/;

/**
 * Throws `invalid` if no row has `field`, but the rows seem to name their parents another way. Roots
 * may simply lack an optional field, so it takes a near spelling, or a field that makes a whole forest,
 * to speak up.
 */
export function checkParentField(
  allRows: readonly unknown[],
  kept: Table,
  field: string,
  findParent: FindParent,
): void {
  if (allRows.some((row) => field in Object(row))) return;
  const rows = kept.rows.map((row) => Object(row) as Fields);
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const makesForest = (name: string): boolean => {
    const parents = rows.map((row, index) => {
      const parent = findParent(row[name], index);
      const isMarker = /^(0|-1)$/.test(textKey(row[name]) ?? "");
      return isMarker && (parent === MISSING || parent === index) ? ROOT : parent;
    });
    return (
      parents.some((row) => row >= 0) &&
      !parents.includes(MISSING) &&
      findLoops(parents).length === 0
    );
  };
  const meant = [...names].find(
    (name) =>
      simplify(name) === simplify(field) ||
      (LIKE_A_PARENT.test(simplify(name)) && makesForest(name)),
  );
  const readNested = (row: Fields): unknown =>
    field.split(".").reduce<unknown>((inner, name) => (inner as Fields | undefined)?.[name], row);
  if (meant === undefined && !rows.some((row) => isId(readNested(row)))) return;
  const ways = meant === undefined ? [] : [spellOut(meant)];
  if (!kept.isForEdit) ways.push("a function, which skips this check");
  throw new TreeError(
    "invalid",
    `No row has the field ${spellOut(field)}. Set parentId to ${ways.join(", or to ") || "a field of the row itself"}.`,
  );
}
