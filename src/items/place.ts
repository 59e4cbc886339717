import { checkIndex } from "../checks.js";
import { describe, TreeError } from "../errors.js";
import { locateId } from "./locate.js";
import { itemAt, type Path } from "./scan.js";
import { type Item, listOf, type Shape } from "./shape.js";

/**
 * Where an item goes: beside another, or under a parent, which is null for the top level. `index`
 * is where the item ends up, and by default it goes last.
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
  /** The index in that list once the moved items have left it. */
  readonly index: number;
}

/** Finds `place`, for items of which those in `moved` are about to leave their lists. */
export function findGap(
  items: readonly object[],
  place: AnyPlace,
  shape: Shape,
  moved: ReadonlySet<Item>,
): Gap {
  const side = sideOf(place);
  const countStaying = (list: readonly Item[]): number =>
    list.filter((item) => !moved.has(item)).length;
  const isTop = side === "parent" && place.parent === null;
  const path = isTop ? { lists: [], indexes: [] } : findAnchor(items, place[side], shape);
  const anchorDepth = path.indexes.length - 1;
  if (side !== "parent") {
    const list = path.lists[anchorDepth]!;
    const before = list.slice(0, path.indexes[anchorDepth]! + (side === "after" ? 1 : 0));
    return { path, depth: anchorDepth, list, index: countStaying(before) };
  }
  const list = isTop ? (items as Item[]) : (listOf(itemAt(path, anchorDepth), shape) ?? []);
  const last = countStaying(list);
  const { index = last } = place;
  checkIndex(index, last);
  return { path, depth: anchorDepth + 1, list, index };
}

/** Puts `added` into a draft's list. `splice` would need them spread into its arguments. */
export function fillGap(list: Item[], index: number, added: readonly Item[]): void {
  for (const item of added.concat(list.splice(index))) list.push(item);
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
