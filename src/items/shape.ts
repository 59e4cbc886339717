import { isEmptyEntry, isItem, markAdvice, notAnItem } from "../plain/entries.js";
import { describe, isObject, TreeError } from "../support/errors.js";
import { checkChildrenName, fieldReader } from "../support/fields.js";
import type { Fields } from "../support/kinds.js";
import type { LimitOptions } from "../support/limits.js";
import type { ItemOptions } from "./types.js";

/** An item, once its type has been checked at the public signature. */
export type Item = Fields;

/** The options as they reach the code behind the overloads. */
export type ShapeOptions = ItemOptions<unknown, unknown> & LimitOptions & { getChildren?: unknown };

/** Where the caller's items keep their ids and their children. */
export interface Shape {
  readonly idOf: (item: Item) => unknown;
  readonly listName: PropertyKey;
  readonly readList: (item: Item) => unknown;
  readonly converter: Converter;
  /** Only computed children have this. Each pass over the tree calls it once, to get its guard. */
  readonly startPass?: () => Guard;
}

/** What the messages advise for children in another form. Not every function takes `getChildren`. */
type Converter = "getChildren" | "buildItems" | "toItem";

/** Hears of each list that a pass goes into, and throws if the pass would not end. */
export type Guard = (parent: Item, list: readonly unknown[], depth: number) => void;

// An engine reads a property that is named in the code far faster than one named in a variable.
const defaultId = (item: Item): unknown => item.id;
const defaultList = (item: Item): unknown => item.children;

/** Checks the options `id` and `children`. Throws `invalid` for `getChildren` in place of that. */
export function shapeOf(
  options: ShapeOptions | undefined,
  converter: Converter = "buildItems",
): Shape {
  // Options that name the list too may be shared with other code, which wants the function.
  if (options?.getChildren && options.children === undefined) {
    throw new TreeError(
      "invalid",
      "This function takes no getChildren. Make nested items first, with mapItems. To edit a " +
        "table, use the functions for records or rows, such as moveRecord or moveRow.",
    );
  }
  const { id = "id" } = options ?? {};
  const listName = checkChildrenName(options, converter);
  return {
    idOf: id === "id" ? defaultId : fieldReader("id", id),
    listName,
    readList: listName === "children" ? defaultList : fieldReader("children", listName),
    converter,
  };
}

/** Throws `invalid` unless `items` is an array. */
export function checkRoots(items: unknown): asserts items is Item[] {
  if (Array.isArray(items)) return;
  const advice = isItem(items) ? " Wrap one root in []." : "";
  throw new TreeError("invalid", `items must be an array, not ${describe(items)}.${advice}`);
}

/** For an entry of the parent's list that is no item: throws `invalid` unless it is empty. */
export function checkEntry(
  entry: unknown,
  index: number,
  parent: Item | undefined,
  shape: Shape,
): void {
  if (isEmptyEntry(entry)) return;
  const what = `Entry ${index} of ${parent ? mention(parent, shape) : "the roots"}`;
  const advice = parent ? `with ${shape.converter}` : "first";
  throw notAnItem(what, entry, isObject(entry) ? "" : ` If that is an id, look it up ${advice}.`);
}

/** The item's children, or undefined if it has no list. Throws `invalid` if that is no array. */
export function listOf(item: Item, shape: Shape): readonly Item[] | undefined {
  const list = shape.readList(item);
  if (list === undefined || list === null) return undefined;
  if (Array.isArray(list)) return list as Item[];
  throw notAList(item, shape);
}

/** The error for an item whose children are no array. */
export function notAList(item: Item, shape: Shape): TreeError {
  const found = shape.readList(item);
  const advice = isObject(found)
    ? `To read another form, use ${shape.converter}.`
    : markAdvice(shape.converter);
  return new TreeError(
    "invalid",
    `The children of ${mention(item, shape)} must be an array, not ${describe(found)}. ${advice}`,
  );
}

/** The error for items whose ids are not where the options say. */
export function noId(item: Item): TreeError {
  const fields = Object.keys(item).map(describe).join(", ");
  return new TreeError(
    "invalid",
    `The items have no ids. Set id to one of their fields: ${fields || "none"}.`,
  );
}

/** Names an item in a message. */
export function mention(item: Item, shape: Shape): string {
  const id = shape.idOf(item);
  return id === undefined ? "an item" : `the item ${describe(id)}`;
}
