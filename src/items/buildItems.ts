import { isItem, markAdvice, notAnItem } from "../plain/entries.js";
import { checkFunction, checkList, isList } from "../support/checks.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import { type LimitOptions, loopCounter, readEach } from "../support/limits.js";
import { checkNoLoop } from "../support/loops.js";
import { checkCopyable } from "./Draft.js";
import { type Item, mention, type Shape, shapeOf } from "./shape.js";

/** What `buildItems` makes of a callback's result `R`: the same, with built items under `K`. */
export type BuiltItem<R, K extends PropertyKey = "children", Any = R> = {
  [Field in keyof R]: Field extends K ? BuiltList<R[Field], K, Any> : R[Field];
};

type BuiltList<List, K extends PropertyKey, R> =
  List extends Iterable<unknown> ? BuiltItem<R, K>[] : List;

/** One list in the making. */
interface Frame {
  readonly parent: Item | undefined;
  readonly depth: number;
  readonly sources: unknown[];
  readonly built: Item[];
}

/**
 * New items, built from the top down. `toItem` gets a source and the item built for its parent, in
 * pre-order. It returns an item whose list holds the sources of its children, and the result has a
 * copy with the built children there. Null and undefined sources are passed over, and so is
 * false in a source's own list of objects. O(n).
 *
 * So `(menu) => ({ ...menu, label })` changes every item. Each source is typed as the roots are: if
 * those are all folders, give them the type of both files and folders.
 *
 * @throws `cycle` for a source inside itself; `invalid` if `toItem` returns no plain object, or a
 * list that is not iterable; `limit`.
 * @example
 * buildItems(routes, (route, parent?: { url: string }) =>
 *   ({ url: `${parent?.url ?? ""}/${route.path}`, children: route.routes }));
 */
export function buildItems<
  Source,
  R extends object & Omit<Parent, K>,
  Parent = unknown,
  K extends PropertyKey = "children",
>(
  sources: Iterable<Source | null | undefined>,
  toItem: (source: Source, parent: Parent | undefined) => R,
  options?: LimitOptions & { children?: K | undefined },
): BuiltItem<R, NoInfer<K>>[];
export function buildItems(
  sources: Iterable<unknown>,
  toItem: (source: unknown, parent: unknown) => unknown,
  options?: LimitOptions & { children?: unknown },
): unknown[] {
  checkFunction("toItem", toItem);
  const shape = shapeOf(options, "toItem");
  const countItem = loopCounter(options);
  const roots: Item[] = [];
  // Only lists with sources to come, so that an endless descent meets its limit before the heap is full.
  const frames: Frame[] = [];
  const open = (parent: Item | undefined, depth: number, list: unknown[], built: Item[]): void => {
    if (list.length > 0) frames.push({ parent, depth, sources: list, built });
  };
  const path: unknown[] = [];
  checkList("sources", sources);
  open(undefined, 0, readSources(sources, countItem), roots);
  for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
    const { parent, depth, sources, built } = frame;
    const source = sources[built.length];
    if (built.length + 1 >= sources.length) frames.pop();
    path[depth] = source;
    // loops.ts says why the source halfway down is enough.
    if (depth > 0) checkNoLoop(source, path[(depth - 1) >> 1], depth);
    const item = toItem(source, parent);
    if (!isItem(item)) throw notAnItem("What toItem returns", item);
    checkCopyable(item, shape);
    const copy = { ...item };
    built.push(copy);
    const list = shape.readList(item);
    if (list === undefined || list === null) continue;
    if (!Array.isArray(list) && !isList(list)) throw notIterable(item, list, shape);
    let below = readSources(list, countItem);
    if (hasFalseAmongItems(below) && isItem(source) && shape.readList(source) === list) {
      below = below.filter(isItem);
    }
    const children: Item[] = [];
    copy[shape.listName] = children;
    open(copy, depth + 1, below, children);
  }
  return roots;
}

/** Such a false is an empty entry if the list is an item's own. Beside true or text, it is data. */
function hasFalseAmongItems(sources: unknown[]): boolean {
  return sources.includes(false) && sources.every((source) => source === false || isItem(source));
}

/** Reads a whole list at once, so that an endless one meets the limit. */
function readSources(list: Iterable<unknown>, countItem: () => void): unknown[] {
  const sources: unknown[] = [];
  readEach(list, (source) => {
    if (source === null || source === undefined) return false;
    countItem();
    sources.push(source);
    return true;
  });
  return sources;
}

function notIterable(item: Item, list: unknown, shape: Shape): TreeError {
  const advice = isObject(list) ? "" : ` ${markAdvice("toItem")}`;
  return new TreeError(
    "invalid",
    `The children of ${mention(item, shape)} must be an array or iterable, not ${describe(list)}.${advice}`,
  );
}
