import type { Roots, TreeNode } from "../../core/node.js";
import { nodeReader } from "../../core/nodeReader.js";
import type { FieldOf } from "../../support/fields.js";
import { walk } from "../../traversal/walk.js";
import { joinPath } from "./joinPath.js";

/** What `toPaths` takes. */
export interface ToPathsOptions<T> {
  /** A node's segment: a function of the node, or a property of its value. */
  name: FieldOf<T> | ((node: TreeNode<T>) => string | number);
  /** What to put between the segments. Default `"/"`. */
  separator?: string | undefined;
}

/**
 * The path of each leaf from its root, in pre-order. A node with children gets no path of its own.
 * Linear in the paths' total length.
 *
 * @throws `invalid` if a name is no string or number, is empty or holds the separator, since the
 * path would not read back.
 * @example
 * toPaths(fromPaths(["src", "src/a.ts"]), { name: "name" }); // ["src/a.ts"]
 */
export function toPaths<T>(roots: Roots<T>, options: ToPathsOptions<T>): string[] {
  const { name, separator } = { ...options };
  const readName = nodeReader<T>("name", name);
  const paths: string[] = [];
  const names: string[] = [];
  walk(roots, (node, depth) => {
    names.length = depth;
    names.push(readName(node) as string);
    if (node.isLeaf) paths.push(joinPath(names, separator));
  });
  return paths;
}
