// The path of one item of the list that `fromPaths` is given.
import { isEmptyRow } from "../../support/emptyRows.js";
import { TreeError } from "../../support/errors.js";
import { spellOut } from "../../support/spelling.js";
import { segmentText } from "./splitPath.js";

/** The option `path` as it was given, and the function that reads it. */
export interface PathReader<Item> {
  readonly option: unknown;
  readonly readPath: (item: Item) => unknown;
}

/** Whether `item` has a path, and is not itself one. With the option `path`, an array is a record. */
export function isRecord<Item>(item: Item, { option }: PathReader<Item>): boolean {
  return typeof item !== "string" && (option !== undefined || !Array.isArray(item));
}

/** The item's path, as text or as segments. Throws `invalid` if it has none and is no empty row. */
export function pathOf<Item>(
  item: Item,
  index: number,
  reader: PathReader<Item>,
  othersHavePaths: boolean,
): string | string[] {
  const { option, readPath } = reader;
  try {
    const written = isRecord(item, reader) || typeof option === "function" ? readPath(item) : item;
    if (typeof written === "string") return written;
    if (Array.isArray(written)) return listedSegments(written, index);
    throw noPath(written, index, othersHavePaths);
  } catch (error) {
    // A function such as `row.code.trim()` was written for real rows, and fails on an empty one.
    if (isEmptyRow(item)) return [];
    throw error;
  }
}

function listedSegments(written: readonly unknown[], index: number): string[] {
  // A row of level columns is filled up with nulls.
  let end = written.length;
  while (end > 0 && (written[end - 1] ?? null) === null) end--;
  return Array.from(written.slice(0, end), (segment) => segmentText(segment, index));
}

function noPath(written: unknown, index: number, othersHavePaths: boolean): TreeError {
  return new TreeError(
    "invalid",
    `The path of the item at index ${index} is ${spellOut(written)}, not a string or an array. ` +
      adviceFor(written, othersHavePaths),
  );
}

function adviceFor(written: unknown, othersHavePaths: boolean): string {
  // A sheet gives the code 1 as a number, and 1.1.1 as text.
  if (typeof written === "number")
    return "Read that column as text, since a number drops the 0 of 1.10.";
  if (othersHavePaths) return "Other items have one, so filter this one out, or correct it.";
  return "Set path to the property that holds it. If other items have one, filter this one out.";
}
