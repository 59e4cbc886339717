import { checkChoice, checkCount, checkFunction } from "../support/checks.js";
import { checkChildren, type Children } from "./checkChildren.js";
import { editable } from "./editable.js";

/** A walk's order: parents first, parents last, or level by level. */
export type Order = "pre" | "post" | "bfs";

/** The options of {@link traverse}. */
export interface TraverseOptions<T> {
  /**
   * `"pre"` for parents first, which is the default; `"post"` for parents last; or `"bfs"` for
   * level by level.
   */
  order?: Order | undefined;
  /** How far below the first item to go: 0 is that item alone. By default there is no limit. */
  maxDepth?: number | undefined;
  /** Return false, or anything falsy, to yield an item but not its children. */
  descend?: ((item: T) => unknown) | undefined;
}

type Expand<T> = (item: T, depth: number) => Iterable<T | null | undefined>;

/** Throws `invalid` unless `order` is one. */
export function checkOrder(order: Order): void {
  checkChoice("order", order, ["pre", "post", "bfs"]);
}

/**
 * Yields the items of any structure, such as an AST or a DOM, as it is and without making nodes.
 * `getChildren` runs only when the children are needed, so the structure may be endless. O(n).
 *
 * It does not look for loops, and `maxDepth` would only hide one. If there may be one, use
 * {@link flattenItems} with `getChildren`, which throws `cycle`.
 *
 * You may splice the current item out of its array, or remove it from the DOM, and the next one is
 * still visited. Equal neighbours cannot be told apart: if you splice the first 1 out of
 * `[1, 1, 2]`, the second is passed over. Return a copy of such a list from `getChildren`.
 *
 * @throws `invalid` if `getChildren` is not a function or returns anything but a list, null or
 * undefined, or if an option has the wrong form.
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
