import { isItem } from "../plain/entries.js";
import { type AnyPlace, gapAmong, noSuchPlace, sideOf } from "../plain/place.js";
import { locateId } from "./locate.js";
import { itemAt, type Path } from "./scan.js";
import { type Item, listOf, type Shape } from "./shape.js";

/** A place that has been found among items. */
export interface Gap {
  /** The path to the item that the place names. It is empty for the top level. */
  readonly path: Path;
  /** The depth of the list that has the gap, and that list as it is now. */
  readonly depth: number;
  readonly list: readonly Item[];
  /** The index in that list of the entry after the gap. */
  readonly index: number;
}

/** Finds `place`, given the indexes that are about to leave each list. */
export function findGap(
  items: readonly object[],
  place: AnyPlace,
  shape: Shape,
  leaving?: ReadonlyMap<readonly Item[], ReadonlySet<number>>,
): Gap {
  const side = sideOf(place);
  const isTop = side === "parent" && place.parent === null;
  const path = isTop ? { lists: [], indexes: [] } : locateId(items, place[side], shape);
  if (!path) throw noSuchPlace(place[side], "item");
  const anchorDepth = path.indexes.length - 1;
  if (side !== "parent") {
    const index = path.indexes[anchorDepth]! + (side === "after" ? 1 : 0);
    return { path, depth: anchorDepth, list: path.lists[anchorDepth]!, index };
  }
  const list = isTop ? (items as Item[]) : (listOf(itemAt(path, anchorDepth), shape) ?? []);
  const index = gapAmong(list, place, (at) => isItem(list[at]) && !leaving?.get(list)?.has(at));
  return { path, depth: anchorDepth + 1, list, index };
}
