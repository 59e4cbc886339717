// The option `getChildren`, which is for the functions that copy no item.
import { isEmptyEntry, isItem, notAnItem } from "../plain/entries.js";
import { checkFunction, isList } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { loopCounter, nodeCounter, readEach, sharingAdvice } from "../support/limits.js";
import { type Guard, type Item, mention, type Shape, shapeOf, type ShapeOptions } from "./shape.js";

/**
 * `shapeOf` for a function that takes `getChildren`. `cutOff` names its option that ends a descent,
 * for the message of `limit`.
 */
export function readingShapeOf(options: ShapeOptions | undefined, cutOff?: string): Shape {
  const { id, getChildren } = options ?? {};
  if (getChildren === undefined || getChildren === null) return shapeOf(options, "getChildren");
  checkFunction("getChildren", getChildren);
  const shape = shapeOf({ id }, "getChildren");
  const countGiven = loopCounter(options, cutOff);
  const lists = new Map<Item, Item[] | null>();
  const readList = (item: Item): Item[] | null => {
    let list = lists.get(item);
    if (list === undefined) {
      list = checkedList((getChildren as (item: Item) => unknown)(item), item, shape, countGiven);
      lists.set(item, list);
    }
    return list;
  };
  // Visits outnumber the items given only if some are shared, so this limit is never a loop's.
  const advice = sharingAdvice(cutOff);
  return { ...shape, readList, startPass: () => guardOfPass(shape, nodeCounter(options, advice)) };
}

/** The items in what `getChildren` gave for `parent`, or null if it gave no list. */
function checkedList(
  given: unknown,
  parent: Item,
  shape: Shape,
  countItem: () => void,
): Item[] | null {
  if (isEmptyEntry(given)) return null;
  if (!isList(given)) {
    throw new TreeError(
      "invalid",
      `getChildren must return a list or null, and cannot be async. It gave ${describe(given)} for ${mention(parent, shape)}.`,
    );
  }
  const list: Item[] = [];
  readEach(given, (entry, index) => {
    if (isEmptyEntry(entry)) return false;
    if (!isItem(entry)) {
      const what = `Entry ${index} that getChildren gave for ${mention(parent, shape)}`;
      throw notAnItem(what, entry, " If that is an id, return its record.");
    }
    countItem();
    list.push(entry);
    return true;
  });
  // An array that grew has spare room, which adds up over millions of lists.
  return list.slice();
}

/**
 * Finds a loop at its first repeat, since a few more rounds of a large one would end in `limit`. It
 * counts an item at each visit, since shared items can make a small table a huge tree.
 */
function guardOfPass(shape: Shape, countVisit: () => void): Guard {
  const path: Item[] = [];
  const onPath = new Set<Item>();
  return (parent, list, depth) => {
    if (list.length === 0) return;
    while (path.length > depth) onPath.delete(path.pop()!);
    if (onPath.has(parent)) {
      throw new TreeError(
        "cycle",
        `getChildren leads from ${mention(parent, shape)} back to itself. Remove one link of that loop.`,
      );
    }
    path.push(parent);
    onPath.add(parent);
    list.forEach(countVisit);
  };
}
