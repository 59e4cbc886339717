import { checkList } from "../../checks.js";
import { TreeError } from "../../errors.js";
import { type FieldOf, fieldReader } from "../../fields.js";
import { removeChildren } from "../../mutation/remove.js";
import type { TreeNode } from "../../node.js";
import { checkIdleRun, type LimitOptions, nodeCounter } from "../../limits.js";
import { isEmptyRow } from "../emptyRows.js";
import { spellOut } from "../spelling.js";
import { readListing } from "./listing.js";
import { PathTable, type PathValue } from "./PathTable.js";
import { segmentText } from "./splitPath.js";

/** What `fromPaths` takes. */
export interface FromPathsOptions<Item> extends LimitOptions {
  /** A record's path: a property name, by default `"path"`, or a function. */
  path?: FieldOf<Item> | ((item: Item) => string | readonly (string | number)[]) | undefined;
  /** Default `"/"`, or a backslash for a listing that has no slash. */
  separator?: string | RegExp | undefined;
}

/**
 * Roots for a list of path strings, arrays of segments, or records that have a path; or for one
 * string that lists paths, as `git ls-files` and `find` write it. Missing ancestors are made, and
 * siblings come in the order first met. An empty record without a path, as a parser makes of an
 * empty line, is passed over. Linear in the paths' total length.
 *
 * @throws `duplicate-id` for two records at one path; `invalid` for a record without one; `limit`.
 * @example
 * fromPaths(["src/a.ts", "src/b.ts"]); // src(a.ts,b.ts)
 */
export function fromPaths<Item>(
  items: Iterable<Item>,
  options?: FromPathsOptions<Item>,
): TreeNode<PathValue<Item>>[] {
  const { path } = options ?? {};
  const listing = typeof items === "string" ? readListing(items) : undefined;
  if (!listing) checkList("items", items);
  const { separator = listing?.separator ?? "/" } = options ?? {};
  const readPath = fieldReader<Item>("path", path ?? "path");
  const table = new PathTable<Item>(separator, nodeCounter(options));
  const isRecord = (item: Item): boolean =>
    typeof item !== "string" && (path !== undefined || !Array.isArray(item));

  const pathOf = (item: Item, index: number): string | string[] => {
    try {
      const written = isRecord(item) || typeof path === "function" ? readPath(item) : item;
      return typeof written === "string" ? written : listedSegments(written, index);
    } catch (error) {
      // A function such as `row.code.trim()` was written for real rows, and fails on an empty one.
      if (isEmptyRow(item)) return [];
      throw error;
    }
  };

  // The node and the index of each record, to name the first of two that clash.
  const recordNodes: TreeNode<PathValue<Item>>[] = [];
  const recordIndexes: number[] = [];
  const add = (item: Item, index: number): void => {
    const written = pathOf(item, index);
    const node = typeof written === "string" ? table.atPath(written) : table.atSegments(written);
    const { item: earlier } = node.value;
    // A record beats a bare path, and of two bare paths the first stays.
    if (!isRecord(item)) {
      if (earlier === undefined) node.value.item = item;
      return;
    }
    if (node === table.top) {
      if (isEmptyRow(item)) return;
      throw noSegment(index);
    }
    if (earlier !== undefined && isRecord(earlier)) {
      // An empty record gives way to a real one. Two of them clash, which shows a made-up path.
      if (isEmptyRow(item) === isEmptyRow(earlier)) {
        throw samePath(recordIndexes[recordNodes.lastIndexOf(node)]!, index, written);
      }
      if (isEmptyRow(item)) return;
    }
    node.value.item = item;
    recordNodes.push(node);
    recordIndexes.push(index);
  };

  let index = 0;
  let idle = 0;
  for (const item of (listing?.paths ?? items) as Iterable<Item>) {
    const { size } = table;
    add(item, index);
    idle = table.size > size ? 0 : idle + 1;
    checkIdleRun(idle);
    index++;
  }
  return removeChildren(table.top);
}

function listedSegments(written: unknown, index: number): string[] {
  if (Array.isArray(written)) {
    // A row of level columns is filled up with nulls.
    let end = written.length;
    while (end > 0 && (written[end - 1] ?? null) === null) end--;
    return Array.from(written.slice(0, end), (segment) => segmentText(segment, index));
  }
  throw new TreeError(
    "invalid",
    `The path of the item at index ${index} is ${spellOut(written)}, not a string or an array. ` +
      "Set path to the property that holds it.",
  );
}

function noSegment(index: number): TreeError {
  return new TreeError(
    "invalid",
    `The path of the record at index ${index} has no segment. KeyedTree can hold a value at "/".`,
  );
}

function samePath(first: number, second: number, written: unknown): TreeError {
  return new TreeError(
    "duplicate-id",
    `The records at index ${first} and ${second} have the path ${spellOut(String(written))}. ` +
      "Merge them, or remove one.",
  );
}
