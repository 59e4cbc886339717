import { checkFunction, checkList } from "../checks.js";
import { checkIdleRun, type LimitOptions, nodeCounter } from "../limits.js";
import { checkNoLoop } from "../loops.js";
import { checkCopyable } from "./Draft.js";
import { isItem, type Item, notAnItem, shapeOf } from "./shape.js";

/** What `buildItems` makes of a callback's result `R`: the same, with built items under `K`. */
export type BuiltItem<R, K extends PropertyKey = "children", Any = R> = {
  [Field in keyof R]: Field extends K ? BuiltList<R[Field], K, Any> : R[Field];
};

type BuiltList<List, K extends PropertyKey, R> =
  List extends Iterable<unknown> ? BuiltItem<R, K>[] : List;

/** One list in the making. */
interface Frame {
  readonly parent: Item | undefined;
  readonly parentSource: unknown;
  readonly sources: unknown[];
  readonly built: Item[];
}

/**
 * New items, built from the top down. `toItem` gets a source and the item built for its parent, in
 * pre-order. It returns an item whose list holds the sources of its children, and the result has a
 * copy with the built children there. Null and undefined sources are passed over. O(n).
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
): BuiltItem<R, K>[];
export function buildItems(
  sources: Iterable<unknown>,
  toItem: (source: unknown, parent: unknown) => unknown,
  options?: LimitOptions & { children?: unknown },
): unknown[] {
  checkFunction("toItem", toItem);
  const shape = shapeOf(options);
  const countItem = nodeCounter(options);
  const top: Frame = {
    parent: undefined,
    parentSource: undefined,
    sources: readSources("sources", sources, countItem),
    built: [],
  };
  const frames = [top];
  for (let frame: Frame | undefined = top; frame !== undefined; frame = frames.at(-1)) {
    const { parent, sources, built } = frame;
    if (built.length === sources.length) {
      frames.pop();
      continue;
    }
    const source = sources[built.length];
    const depth = frames.length - 1;
    // loops.ts says why the source halfway down is enough.
    checkNoLoop(source, frames[(depth + 1) >> 1]!.parentSource, depth);
    const item = toItem(source, parent);
    if (!isItem(item)) throw notAnItem("What toItem returns", item);
    checkCopyable(item, shape);
    const copy = { ...item };
    built.push(copy);
    const list = shape.readList(item);
    if (list === undefined || list === null) continue;
    const below: Frame = {
      parent: copy,
      parentSource: source,
      sources: readSources("An item's children", list, countItem),
      built: [],
    };
    copy[shape.listName] = below.built;
    frames.push(below);
  }
  return top.built;
}

/** Reads a whole list at once, so that an endless one meets the limit. */
function readSources(name: string, list: unknown, countItem: () => void): unknown[] {
  if (!Array.isArray(list)) checkList(name, list);
  const sources: unknown[] = [];
  let idle = 0;
  for (const source of list as Iterable<unknown>) {
    if (source === null || source === undefined) {
      checkIdleRun(++idle);
      continue;
    }
    idle = 0;
    countItem();
    sources.push(source);
  }
  return sources;
}
