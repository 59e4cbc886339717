import { isItem, markAdvice, notAnItem } from "../plain/entries.js";
import { checkFunction, checkList, isList } from "../support/checks.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import { type LimitOptions, loopCounter, readEach } from "../support/limits.js";
import { checkNoLoop } from "../support/loops.js";
import { checkCopyable } from "./Draft.js";
import { type Item, mention, type Shape, shapeOf } from "./shape.js";

/**
 * An item that {@link buildItems} makes, where `toItem` returns `R`: the same, with built items in
 * place of the sources under `K`. Leave out `Any`, which keeps the whole of `R` at hand where that
 * is a union.
 */
export type BuiltItem<R, K extends PropertyKey = "children", Any = R> = {
  [Field in keyof R]: Field extends K ? BuiltList<R[Field], K, Any> : R[Field];
};

type BuiltList<List, K extends PropertyKey, R> =
  List extends Iterable<unknown> ? BuiltItem<R, K>[] : List;

/** A list of sources that is being built. The next source is the one at `built.length`. */
interface Frame {
  readonly parent: Item | undefined;
  readonly depth: number;
  readonly sources: unknown[];
  readonly built: Item[];
}

/**
 * New items, built from the top down. O(n).
 *
 * A source is whatever an item is made from: another item, a node, an id. `toItem` is called for
 * each source, in pre-order, and also gets the item that was built for its parent. It returns an
 * item whose list, any iterable, holds the sources of its children. The result has a copy of that
 * item, with the built children in that list. So `(menu) => ({ ...menu, label })` changes every
 * item.
 *
 * - Null and undefined are passed over in every list.
 * - False is passed over only in a source's own list whose other entries are objects, as in
 *   `children: [home, isAdmin && admin]`. Among the roots, beside other values such as true, or in
 *   a list that you computed, it is a source, so filter it out first.
 * - Each source is typed as the roots are. If those are all folders, give them the type of both
 *   files and folders.
 *
 * @throws `cycle` for a source inside itself; `invalid` if `toItem` returns no plain object, or a
 * list that is not iterable; `limit` past `maxNodes`.
 * @example
 * const withUrl = (route: Route, parent?: { url: string }) =>
 *   ({ ...route, url: `${parent?.url ?? ""}/${route.path}` });
 * buildItems(routes, withUrl, { children: "routes" });
 */
export function buildItems<
  Source,
  R extends object & Omit<Parent, K>,
  Parent = unknown,
  K extends PropertyKey = "children",
>(
  sources: Iterable<Source | null | undefined>,
  toItem: (source: Source, parent: Parent | undefined) => R,
  options?: LimitOptions & {
    /** The property that lists the children in what `toItem` returns. Default `"children"`. */
    children?: K | undefined;
  },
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
  // The stack of lists that still have a source to build. A frame is popped as its last source is
  // taken, and not after that source's subtree. An endless chain of only children then keeps no
  // frames, and reaches `maxNodes` before it runs out of memory.
  const frames: Frame[] = [];
  const open = (parent: Item | undefined, depth: number, list: unknown[], built: Item[]): void => {
    if (list.length > 0) frames.push({ parent, depth, sources: list, built });
  };
  // The sources from a root down to the current one, by depth.
  const path: unknown[] = [];
  checkList("sources", sources);
  open(undefined, 0, readSources(sources, countItem), roots);
  for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
    const { parent, depth, sources, built } = frame;
    const source = sources[built.length];
    if (built.length + 1 >= sources.length) frames.pop();
    path[depth] = source;
    // A loop repeats for ever, so it shows sooner or later if each source is compared with one
    // ancestor, the one halfway up to the root. See support/loops.ts.
    if (depth > 0) checkNoLoop(source, path[(depth - 1) >> 1], depth);
    const item = toItem(source, parent);
    if (!isItem(item)) throw notAnItem("What toItem returns", item);
    checkCopyable(item, shape);
    const copy = { ...item };
    built.push(copy);
    const list = shape.readList(item);
    if (list === undefined || list === null) continue;
    if (!isList(list)) throw notIterable(item, list, shape);
    let below = readSources(list, countItem);
    // In a source's own list, false is what `isAdmin && item` left, and is dropped. In a list that
    // `toItem` computed, it may be a value to build an item from.
    if (hasFalseAmongItems(below) && isItem(source) && shape.readList(source) === list) {
      below = below.filter(isItem);
    }
    const children: Item[] = [];
    copy[shape.listName] = children;
    open(copy, depth + 1, below, children);
  }
  return roots;
}

/** Whether the list has false, and otherwise only objects. In `[true, false]`, false is data. */
function hasFalseAmongItems(sources: unknown[]): boolean {
  return sources.includes(false) && sources.every((source) => source === false || isItem(source));
}

/**
 * The sources in a list, without null and undefined. Each is counted as it is read, before any is
 * built, so that an endless iterable throws `limit`.
 */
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
