import { describe, TreeError } from "../errors.js";
import { type FieldOf, nodeReader } from "../fields.js";
import type { TreeNode } from "../node.js";

/** What names a node in a change. */
export type ChangeKey = string | number;

/**
 * One step of a `diff`. `parent` and `after`, the previous sibling, are keys; null means among the
 * roots, and first. Moving or removing a node takes its subtree along.
 */
export type Change<T, K extends ChangeKey = ChangeKey> =
  | { type: "insert"; key: K; parent: K | null; after: K | null; value: T }
  | { type: "move"; key: K; parent: K | null; after: K | null }
  | { type: "update"; key: K; value: T }
  | { type: "remove"; key: K };

/** What `patch` takes. */
export interface PatchOptions<T, K extends ChangeKey = ChangeKey> {
  /** What identifies a node in its forest: a function of the node, or a property of its value. */
  key: ((node: TreeNode<T>) => K) | FieldOf<T>;
}

/** Whether `key` would come through JSON as it is. */
export function isKey(key: unknown): key is ChangeKey {
  return typeof key === "string" || Number.isFinite(key);
}

/** A function that gives a node's key, after checking that it is one and is not yet in `taken`. */
export function keyReader<T>(
  option: unknown,
): (node: TreeNode<T>, taken: ReadonlyMap<ChangeKey, unknown>) => ChangeKey {
  const read = nodeReader<T>("key", option);
  return (node, taken) => {
    const key = read(node);
    if (!isKey(key)) {
      throw new TreeError(
        "invalid",
        `Node ${taken.size} in pre-order has the key ${describe(key)}. Use strings or finite numbers.`,
      );
    }
    if (taken.has(key)) {
      throw new TreeError(
        "duplicate-id",
        `Two nodes have the key ${describe(key)}. Keys must be unique in the whole forest.`,
      );
    }
    return key;
  };
}
