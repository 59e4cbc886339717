import type { TreeNode } from "../core/node.js";
import type { KeyRule } from "../queries/keyReader.js";
import type { FieldOf } from "../support/fields.js";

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

/** The keys that changes can hold. */
export const CHANGE_KEY: KeyRule = {
  name: "key",
  accepts: isKey,
  advice: "Use strings or finite numbers that are unique in the whole forest.",
};
