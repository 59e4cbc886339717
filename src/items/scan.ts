import { checkNoLoop } from "../support/loops.js";
import { checkEntry, checkRoots, type Guard, type Item, notAList, type Shape } from "./shape.js";

/** The way to an item: for each depth from 0 to the item's, a list and an index in it. */
export interface Path {
  readonly lists: (readonly Item[])[];
  readonly indexes: number[];
}

/** What a scan does after a visit. */
export type Next = "descend" | "skip" | "stop";

/** Few trees are deeper and every loop is, so the search for loops starts here. */
const SHALLOW_DEPTH = 16;

/** The item on `path` at `depth`. */
export function itemAt(path: Path, depth: number): Item {
  return path.lists[depth]![path.indexes[depth]!]!;
}

/** The items on `path`, root first. */
export function itemsOn(path: Path): Item[] {
  return path.indexes.map((_, depth) => itemAt(path, depth));
}

/**
 * Visits items in pre-order, checks them, and passes over empty entries. Returns the path at which
 * a visit said to stop, or null. Until then the path is reused, and is true only down to the visited
 * depth.
 *
 * With `onlyId`, items with other ids get no visit: the call would double the time of a search.
 */
export function scan(
  items: unknown,
  shape: Shape,
  visit: (item: Item, depth: number, path: Path) => Next,
  onlyId?: unknown,
): Path | null {
  checkRoots(items);
  const path: Path = { lists: [items], indexes: [-1] };
  const { lists, indexes } = path;
  const { idOf, readList } = shape;
  const guard = shape.startPass?.();
  const uncheckedDepth = guard ? -1 : SHALLOW_DEPTH;
  for (let depth = 0; depth >= 0; depth--) {
    let list = lists[depth]!;
    for (let index = indexes[depth]! + 1; index < list.length; index++) {
      const item = list[index];
      // `isItem` and `listOf` are written out in this loop, which makes it a third faster.
      if (typeof item !== "object" || item === null || Array.isArray(item)) {
        checkEntry(item, index, depth > 0 ? itemAt(path, depth - 1) : undefined, shape);
        continue;
      }
      indexes[depth] = index;
      if (onlyId === undefined || idOf(item) === onlyId) {
        const next = visit(item, depth, path);
        if (next === "skip") continue;
        if (next === "stop") {
          lists.length = indexes.length = depth + 1;
          return path;
        }
      }
      const children = readList(item);
      if (children === undefined || children === null) continue;
      if (!Array.isArray(children)) throw notAList(item, shape);
      if (depth > uncheckedDepth) checkDescent(path, depth, children, guard);
      depth++;
      lists[depth] = list = children;
      index = -1;
    }
  }
  return null;
}

/** Throws if going into `children`, from the item on `path` at `depth`, may never end. */
function checkDescent(
  path: Path,
  depth: number,
  children: unknown[],
  guard: Guard | undefined,
): void {
  const item = itemAt(path, depth);
  if (guard) guard(item, children, depth);
  // loops.ts says why the item halfway down is enough.
  else checkNoLoop(item, itemAt(path, depth >> 1), depth);
}
