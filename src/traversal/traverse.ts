import { checkChoice, checkCount, checkFunction } from "../support/checks.js";
import { checkChildren, type Children } from "./checkChildren.js";
import { editable } from "./editable.js";

/** A walk's order: parents first, parents last, or level by level. */
export type Order = "pre" | "post" | "bfs";

/** What `traverse` takes. */
export interface TraverseOptions<T> {
  /** Default `"pre"`. */
  order?: Order | undefined;
  /** How far below the first item to go. */
  maxDepth?: number | undefined;
  /** Return false to yield an item but not its children. */
  descend?: ((item: T) => unknown) | undefined;
}

type Expand<T> = (item: T, depth: number) => Iterable<T | null | undefined>;

/** Throws `invalid` unless `order` is one. */
export function checkOrder(order: Order): void {
  checkChoice("order", order, ["pre", "post", "bfs"]);
}

/**
 * Yields the items of any structure, as it is and without making nodes. Lazy, so the structure may
 * be endless: `getChildren` runs only when the children are needed. O(n).
 *
 * @throws `invalid` if `getChildren` returns anything but a list, null or undefined.
 * @example
 * [...traverse(1, (n) => [2 * n, 2 * n + 1], { maxDepth: 1 })]; // [1, 2, 3]
 */
export function* traverse<T>(
  item: T,
  getChildren: (item: T) => Children<T>,
  options?: TraverseOptions<T>,
): Generator<T, void, undefined> {
  const { order = "pre", maxDepth = Infinity, descend } = options ?? {};
  checkFunction("getChildren", getChildren);
  checkOrder(order);
  checkCount("maxDepth", maxDepth, 0);
  if (descend) checkFunction("descend", descend);
  const expand: Expand<T> = (parent, depth) =>
    depth < maxDepth && (!descend || descend(parent))
      ? editable(checkChildren(getChildren(parent)))
      : [];
  yield* order === "bfs" ? breadthFirst(item, expand) : depthFirst(item, expand, order);
}

function* breadthFirst<T>(top: T, expand: Expand<T>): Generator<T, void, undefined> {
  yield top;
  for (let level = [top], depth = 0; level.length > 0; depth++) {
    const below: T[] = [];
    for (const parent of level) {
      for (const child of expand(parent, depth)) {
        if (child === null || child === undefined) continue;
        yield child;
        below.push(child);
      }
    }
    level = below;
  }
}

function* depthFirst<T>(top: T, expand: Expand<T>, order: Order): Generator<T, void, undefined> {
  const path: { item: T; rest: Iterator<T | null | undefined> }[] = [];
  const open = (item: T): number =>
    path.push({ item, rest: expand(item, path.length)[Symbol.iterator]() });
  try {
    if (order === "pre") yield top;
    open(top);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const step = frame.rest.next();
      if (step.done) {
        path.pop();
        if (order === "post") yield frame.item;
      } else if (step.value !== null && step.value !== undefined) {
        if (order === "pre") yield step.value;
        open(step.value);
      }
    }
  } finally {
    // As nested for…of loops would, let the sources that are left unfinished clean up.
    for (const { rest } of path.reverse()) rest.return?.();
  }
}
