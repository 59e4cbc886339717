import { checkIndex } from "../checks.js";
import { describe, TreeError } from "../errors.js";
import { locateId } from "./locate.js";
import { itemAt, type Path } from "./scan.js";
import { isItem, type Item, listOf, type Shape } from "./shape.js";

/**
 * Where an item goes: beside another, or under a parent, which is null for the top level. `index`
 * is where the item ends up among the items there, and by default it goes last.
 */
export type Place<Id> =
  { before: Id } | { after: Id } | { parent: Id | null; index?: number | undefined };

type AnyPlace = Partial<Record<"before" | "after" | "parent" | "index", unknown>>;

/** A place that has been found. */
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
  const path = isTop ? { lists: [], indexes: [] } : findAnchor(items, place[side], shape);
  const anchorDepth = path.indexes.length - 1;
  if (side !== "parent") {
    const index = path.indexes[anchorDepth]! + (side === "after" ? 1 : 0);
    return { path, depth: anchorDepth, list: path.lists[anchorDepth]!, index };
  }
  const list = isTop ? (items as Item[]) : (listOf(itemAt(path, anchorDepth), shape) ?? []);
  const staying = [...list.keys()].filter((at) => isItem(list[at]) && !leaving?.get(list)?.has(at));
  const { index = staying.length } = place;
  checkIndex(index, staying.length);
  return { path, depth: anchorDepth + 1, list, index: staying[index] ?? list.length };
}

/** Puts `added` into a draft's list. `splice` would need them spread into its arguments. */
export function fillGap(list: Item[], index: number, added: readonly Item[]): void {
  list.length += added.length;
  list.copyWithin(index + added.length, index);
  added.forEach((item, offset) => {
    list[index + offset] = item;
  });
}

function sideOf(place: AnyPlace | undefined): "before" | "after" | "parent" {
  const sides = (["before", "after", "parent"] as const).filter(
    (side) => place?.[side] !== undefined,
  );
  if (sides.length === 1 && (sides[0] === "parent" || place?.index === undefined)) return sides[0]!;
  throw new TreeError(
    "invalid",
    "A place must be { before: id }, { after: id } or { parent: id, index? }. " +
      "For the top level, parent is null.",
  );
}

function findAnchor(items: unknown, id: unknown, shape: Shape): Path {
  const anchor = locateId(items, id, shape);
  if (anchor) return anchor;
  throw new TreeError(
    "invalid",
    `The place names the id ${describe(id)}, which no item has. For the top level, use { parent: null }.`,
  );
}
