import type { AnyPlace } from "../plain/place.js";
import { checkIndex } from "../support/checks.js";
import { TreeError } from "../support/errors.js";
import { findRows, type RowTree } from "./readTree.js";
import { changesParent, checkOutside, findTarget, parentIdAt } from "./target.js";

/** Runs the checks of `moveRow` on a place, without a pass over the list there. O(depth + ids). */
export function canMove(
  tree: RowTree<unknown>,
  idOrIds: unknown,
  place: AnyPlace,
  noParent: unknown,
): boolean {
  const moved = findRows(tree, idOrIds);
  if (moved.size === 0) return false;
  try {
    const target = findTarget(tree, place);
    checkOutside(tree, target, moved);
    const { parent } = target;
    if (place.index !== undefined) {
      const leaving = [...moved].filter((row) => tree.parents[row] === parent);
      checkIndex(place.index, tree.childrenOf(parent).length - leaving.length);
    }
    // A row inside another moved row keeps its parent, and only the top level can refuse.
    const isAdopted = (row: number): boolean =>
      !moved.has(tree.parents[row]!) && changesParent(tree, target, row);
    if ([...moved].some(isAdopted)) parentIdAt(tree, target, noParent);
    return true;
  } catch (error) {
    if (error instanceof TreeError) return false;
    throw error;
  }
}
