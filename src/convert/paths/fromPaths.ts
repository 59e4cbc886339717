import type { TreeNode } from "../../core/node.js";
import { removeChildren } from "../../mutation/remove.js";
import { checkList } from "../../support/checks.js";
import { isEmptyRow } from "../../support/emptyRows.js";
import { TreeError } from "../../support/errors.js";
import { type FieldOf, fieldReader } from "../../support/fields.js";
import { type LimitOptions, nodeCounter, readEach } from "../../support/limits.js";
import { spellOut } from "../../support/spelling.js";
import { readListing } from "./listing.js";
import { isRecord, pathOf, type PathReader } from "./pathOf.js";
import { PathTable, type PathValue } from "./PathTable.js";

/** What `fromPaths` takes. */
export interface FromPathsOptions<Item> extends LimitOptions {
  /**
   * A record's path, as a string or an array of segments: a property name, or a function of the
   * record. Default `"path"`. The segments of an array are never split.
   *
   * An empty row is passed over, unless your function gives it a path, as
   * `(row) => String(row.code)` does with `"null"`. Then have your parser skip empty lines.
   */
  path?: FieldOf<Item> | ((item: Item) => string | readonly (string | number)[]) | undefined;
  /**
   * Where to split a path. Default `"/"`, or a backslash for a listing that has no slash and no
   * name that git quoted. So an array of Windows paths needs `"\\"`.
   */
  separator?: string | RegExp | undefined;
}

/**
 * Roots for a list of path strings, arrays of segments, or records that have a path. Missing
 * ancestors are made, and siblings come in the order first met. Linear in the paths' total length.
 *
 * Empty segments are dropped, and so are nulls at the end of an array. `.`, `..` and `*` are
 * ordinary names. The same string twice makes one node, and `"/"` makes none. To keep a record at
 * `"/"`, put a segment before every path, as in `path: (page) => ["/", ...splitPath(page.path)]`.
 *
 * One string is read as a listing, such as `git ls-files`, `find` or `dir /s /b` writes:
 *
 * - A path ends at any line ending. If the text has a NUL, as from `find -print0`, paths end only
 *   there.
 * - Blank lines and a byte-order mark are passed over.
 * - Quotes around a line are dropped, and git's escapes inside them are decoded. Paths that end in
 *   NUL keep their quotes.
 *
 * So a listing loses a line that is only a space, and, if it has no slash, the backslash that
 * starts a name. An array carries both, since these rules do not apply to it.
 *
 * @throws `duplicate-id` for two records at one path; `invalid` for a record whose path is missing
 * or has no segment, a segment that is no string or number, or a listing that was decoded wrongly;
 * `limit` past `maxNodes`.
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
  const reader: PathReader<Item> = { option: path, readPath: fieldReader("path", path ?? "path") };
  const table = new PathTable<Item>(separator, nodeCounter(options));
  const placed: Placed<Item> = { nodes: [], indexes: [] };
  readEach((listing?.paths ?? items) as Iterable<Item>, (item, index) => {
    const { size } = table;
    const written = pathOf(item, index, reader, size > 0);
    const node = typeof written === "string" ? table.atPath(written) : table.atSegments(written);
    if (!isRecord(item, reader)) {
      // A record beats a bare path, and of two bare paths the first stays.
      if (node.value.item === undefined) node.value.item = item;
    } else if (node !== table.top) placeRecord({ item, index, written }, node, placed, reader);
    else if (!isEmptyRow(item)) throw noSegment(index);
    return table.size > size;
  });
  return removeChildren(table.top);
}

/** The node and the index of each record so far, to name the first of two that clash. */
interface Placed<Item> {
  readonly nodes: TreeNode<PathValue<Item>>[];
  readonly indexes: number[];
}

/** Makes the record the item of the node at its path. Throws `duplicate-id` if that has a record. */
function placeRecord<Item>(
  { item, index, written }: { item: Item; index: number; written: unknown },
  node: TreeNode<PathValue<Item>>,
  placed: Placed<Item>,
  reader: PathReader<Item>,
): void {
  const { item: earlier } = node.value;
  if (earlier !== undefined && isRecord(earlier, reader)) {
    // An empty record gives way to a real one. Two of them clash, which shows a made-up path.
    if (isEmptyRow(item) === isEmptyRow(earlier)) {
      throw samePath(placed.indexes[placed.nodes.lastIndexOf(node)]!, index, written);
    }
    if (isEmptyRow(item)) return;
  }
  node.value.item = item;
  placed.nodes.push(node);
  placed.indexes.push(index);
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
