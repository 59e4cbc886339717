// Searches pass over an item without an id, such as a menu's separator.
import { type Path, scan } from "./scan.js";
import { type Item, noId, type Shape } from "./shape.js";

/** The path to the first item with this id, or null. */
export function locateId(items: unknown, id: unknown, shape: Shape): Path | null {
  // NaN is an id as in a Map, but is not `===` to itself.
  const path = Number.isNaN(id)
    ? scan(items, shape, (item) => (Number.isNaN(shape.idOf(item)) ? "stop" : "descend"))
    : scan(items, shape, () => (id === undefined ? "skip" : "stop"), id);
  if (!path) checkSomeId(items, shape);
  return path;
}

/** The path to the first item that has this id or passes this test, or null. */
export function locate(items: unknown, idOrTest: unknown, shape: Shape): Path | null {
  if (typeof idOrTest !== "function") return locateId(items, idOrTest, shape);
  const test = idOrTest as (item: Item) => unknown;
  return scan(items, shape, (item) => (test(item) ? "stop" : "descend"));
}

/** Throws `invalid` if no item has an id: then it is the options that make a search fail. */
export function checkSomeId(items: unknown, shape: Shape): void {
  if (scan(items, shape, (item) => (shape.idOf(item) === undefined ? "descend" : "stop"))) return;
  const first = (items as Item[]).find(Boolean);
  if (first) throw noId(first);
}

/** Whether an edit was given a test. Where ids are functions, such as components, it was given an id. */
export function isTest(items: unknown, wanted: unknown, shape: Shape): boolean {
  if (typeof wanted !== "function") return false;
  return !scan(items, shape, (item) =>
    typeof shape.idOf(item) === "function" ? "stop" : "descend",
  );
}
