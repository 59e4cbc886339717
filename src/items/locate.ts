// Searches that give positions. They pass over an item without an id, such as a menu's separator.
import { isList } from "../checks.js";
import { type Position, Scan } from "./Scan.js";
import { type Item, noId, type Shape } from "./shape.js";

/** The first item with this id, or null. */
export function locateId(items: unknown, id: unknown, shape: Shape): Position | null {
  const { idOf } = shape;
  const isNaN = Number.isNaN(id);
  for (const scan = new Scan(items, shape); id !== undefined && scan.next();) {
    const own = idOf(scan.item);
    if (own === id || (isNaN && Number.isNaN(own))) return scan.position();
  }
  checkSomeId(items, shape);
  return null;
}

/** The first item that has this id or passes this test, or null. */
export function locate(items: unknown, idOrTest: unknown, shape: Shape): Position | null {
  if (typeof idOrTest !== "function") return locateId(items, idOrTest, shape);
  const test = idOrTest as (item: Item) => unknown;
  for (const scan = new Scan(items, shape); scan.next();) {
    if (test(scan.item)) return scan.position();
  }
  return null;
}

/** The items with these ids, in pre-order, without those that lie inside another of them. */
export function locateOutermost(items: unknown, idOrIds: unknown, shape: Shape): Position[] {
  // A Buffer is iterable, but it is one id.
  const wanted = new Set(isList(idOrIds) && !ArrayBuffer.isView(idOrIds) ? idOrIds : [idOrIds]);
  wanted.delete(undefined);
  const found: Position[] = [];
  const scan = new Scan(items, shape);
  for (let isWanted = false; wanted.size > 0 && scan.next(!isWanted);) {
    isWanted = wanted.delete(shape.idOf(scan.item));
    if (isWanted) found.push(scan.position());
  }
  if (found.length === 0) checkSomeId(items, shape);
  return found;
}

/** Throws `invalid` if no item has an id: then the search failed because of the options. */
function checkSomeId(items: unknown, shape: Shape): void {
  const scan = new Scan(items, shape);
  while (scan.next()) if (shape.idOf(scan.item) !== undefined) return;
  if (scan.list[0]) throw noId(scan.list[0]);
}
