import { checkList } from "../checks.js";
import { describe, TreeError } from "../errors.js";
import { type FieldOf, fieldReader } from "../fields.js";
import { link } from "../links.js";
import { TreeNode } from "../node.js";
import { type LimitOptions, nodeCounter } from "./limits.js";
import { segmentText, splitter } from "./splitPath.js";

/** A node's value from `fromPaths`. `item` is undefined for an ancestor that was not listed. */
export interface PathValue<Item> {
  name: string;
  item: Item | undefined;
}

/** What `fromPaths` takes. */
export interface FromPathsOptions<Item> extends LimitOptions {
  /** A record's path: a property name, by default `"path"`, or a function. */
  path?: FieldOf<Item> | ((item: Item) => string | readonly (string | number)[]) | undefined;
  /** Default `"/"`. */
  separator?: string | RegExp | undefined;
}

/** A node while the tree is being built, or the place above the roots. */
interface Folder<Item> {
  readonly node: TreeNode<PathValue<Item>> | null;
  byName: Map<string, Folder<Item>> | null;
  /** The index of the record at this path, or -1. */
  record: number;
}

/**
 * Roots for a list of path strings, arrays of segments, or records that have a path. Missing
 * ancestors are made, and siblings come in the order first met. Linear in the paths' total length.
 *
 * @throws `duplicate-id` for two records at one path; `invalid` for a record without one; `limit`.
 * @example
 * fromPaths(["src/a.ts", "src/b.ts"]); // src(a.ts,b.ts)
 */
export function fromPaths<Item>(
  items: Iterable<Item>,
  options: FromPathsOptions<Item> = {},
): TreeNode<PathValue<Item>>[] {
  const { path, separator = "/" } = options;
  checkList("items", items);
  const readPath = fieldReader<Item>("path", path ?? "path");
  const split = splitter(separator);
  const countNode = nodeCounter(options);
  const top: Folder<Item> = { node: null, byName: null, record: -1 };

  let index = 0;
  for (const item of items) {
    const isRecord = typeof item !== "string" && (path !== undefined || !Array.isArray(item));
    const written = isRecord || typeof path === "function" ? readPath(item) : item;
    const segments = typeof written === "string" ? split(written) : listedSegments(written, index);
    let folder = top;
    for (const name of segments)
      folder = folder.byName?.get(name) ?? addFolder(folder, name, countNode);
    if (isRecord) claim(folder, segments, index);
    // A record beats a bare path, and of two bare paths the first stays.
    if (folder.node && (isRecord || folder.node.value.item === undefined))
      folder.node.value.item = item;
    index++;
  }
  return Array.from(top.byName?.values() ?? [], (folder) => folder.node!);
}

function listedSegments(written: unknown, index: number): string[] {
  if (Array.isArray(written)) return Array.from(written, segmentText).filter((name) => name !== "");
  throw new TreeError(
    "invalid",
    `The path of the item at index ${index} is ${describe(written)}, not a string or an array. ` +
      "Set path to the property that holds it.",
  );
}

function addFolder<Item>(parent: Folder<Item>, name: string, countNode: () => void): Folder<Item> {
  countNode();
  const node = new TreeNode<PathValue<Item>>({ name, item: undefined });
  if (parent.node) link(parent.node, node, null);
  const folder = { node, byName: null, record: -1 };
  (parent.byName ??= new Map()).set(name, folder);
  return folder;
}

function claim<Item>(folder: Folder<Item>, segments: string[], index: number): void {
  if (!folder.node) {
    throw new TreeError(
      "invalid",
      `The path of the record at index ${index} has no segment. KeyedTree can hold a value at "/".`,
    );
  }
  if (folder.record >= 0) {
    throw new TreeError(
      "duplicate-id",
      `The records at index ${folder.record} and ${index} have the path ` +
        `${describe(segments.join("/"))}. Merge them, or remove one.`,
    );
  }
  folder.record = index;
}
