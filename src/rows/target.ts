// What a place means in a table.
import { type AnyPlace, gapAmong, insideMoved, noSuchPlace, sideOf } from "../plain/place.js";
import { TreeError } from "../support/errors.js";
import { describeId } from "./read/describeId.js";
import { contentKey, withoutZeroDecimals } from "./read/idContent.js";
import { mentionRow } from "./read/rowErrors.js";
import { MISSING, ROOT } from "./read/table.js";
import type { RowTree } from "./readTree.js";

/** A place that has been found in a table. */
export interface Target {
  readonly place: AnyPlace;
  /** The parent's row, or `ROOT`. */
  readonly parent: number;
  /** The row that `before` or `after` names. */
  readonly sibling: number | undefined;
}

/** Finds `place`. Throws `invalid` if it is not there. */
export function findTarget(tree: RowTree<unknown>, place: AnyPlace): Target {
  const side = sideOf(place);
  const id = place[side];
  // NaN marks a root in a table. In a place it is what `Number` makes of a bad id.
  const named = Number.isNaN(id) ? MISSING : tree.find(id);
  if (named === MISSING && tree.findParent(id, tree.parents.length) >= 0) throw droppedPlace(id);
  if (named === MISSING || (named === ROOT && side !== "parent")) throw noSuchPlace(id, "row");
  const parent = side === "parent" ? named : tree.parents[named]!;
  return { place, parent, sibling: side === "parent" ? undefined : named };
}

function droppedPlace(id: unknown): TreeError {
  return new TreeError(
    "invalid",
    `The place names the row ${describeId(id)}, which orphans or cycles dropped. Mend the faulty parent id first.`,
  );
}

/** Throws `cycle` if the target is inside a moved row. O(depth). */
export function checkOutside(
  tree: RowTree<unknown>,
  { parent }: Target,
  moved: ReadonlySet<number>,
): void {
  for (let above = parent; above !== ROOT; above = tree.parents[above]!) {
    if (moved.has(above)) throw insideMoved(`the ${mentionRow(tree.table, above)}`);
  }
}

/** The index, in the parent's list as it is now, of the row after the place. */
export function gapAt(
  { place, sibling }: Target,
  list: readonly number[],
  moved: ReadonlySet<number>,
): number {
  if (sibling === undefined) return gapAmong(list, place, (at) => !moved.has(list[at]!));
  return list.indexOf(sibling) + (place.after === undefined ? 0 : 1);
}

/** Whether a row that moves to the target needs a new parent id. */
export function changesParent(tree: RowTree<unknown>, target: Target, row: number): boolean {
  if (tree.parents[row] !== target.parent) return true;
  if (target.parent !== ROOT) return false;
  // Each entry of `rootIds` may stand for a parent that was not loaded.
  const { parentIds } = tree.table;
  const { sibling, place } = target;
  const wanted = markerOf(tree, sibling === undefined ? place.parent : parentIds[sibling]);
  if (sibling === undefined && wanted === undefined) return false;
  return (wanted ?? null) !== (markerOf(tree, parentIds[row]) ?? null);
}

/**
 * The parent id of a row at the target, or undefined for no such field. Throws `invalid` if what
 * marks a root is also a row's id.
 */
export function parentIdAt(tree: RowTree<unknown>, target: Target, noParent: unknown): unknown {
  const { ids, parentIds } = tree.table;
  if (target.parent !== ROOT) return ids[target.parent];
  if (noParent === "omit") return undefined;
  const root = target.sibling ?? tree.childrenOf(ROOT)[0];
  const usual = root === undefined ? tree.markers[0] : parentIds[root];
  const named = target.sibling === undefined ? markerOf(tree, target.place.parent) : undefined;
  // A save that merges would skip undefined, and so keep the old parent.
  const parentId = named === undefined ? (usual ?? null) : named;
  if (tree.findParent(parentId, ids.length) < 0) return parentId;
  throw new TreeError(
    "invalid",
    `A root would get the parent id ${describeId(parentId)}, which is a row's id. ` +
      "Mark the roots with null, or change that id.",
  );
}

/** The entry of `rootIds` that a root's parent id names, if any. */
function markerOf({ markers }: RowTree<unknown>, parentId: unknown): unknown {
  const keyOf = (id: unknown): unknown => contentKey(withoutZeroDecimals(id)) ?? id;
  return markers.find((marker) => keyOf(marker) === keyOf(parentId));
}
