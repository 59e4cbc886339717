import type { TreeNode } from "../core/node.js";
import type { KeyRule } from "../queries/keyReader.js";
import type { FieldOf } from "../support/fields.js";

/** What names a node in a change. */
export type ChangeKey = string | number;

/**
 * One step of a {@link diff}, which {@link patch} applies. The format is stable, and survives JSON
 * if your values do.
 */
export type Change<T, K extends ChangeKey = ChangeKey> =
  | {
      /** Adds one node. Each of its children has a change of its own. */
      type: "insert";
      /** The new node's key. */
      key: K;
      /** The parent's key, or null for a root. */
      parent: K | null;
      /** The previous sibling's key, or null to come first. */
      after: K | null;
      /** The new node's value. */
      value: T;
    }
  | {
      /** Moves a node with its subtree. */
      type: "move";
      /** The node's key. */
      key: K;
      /** The parent's key, or null for a root. */
      parent: K | null;
      /** The previous sibling's key, or null to come first. */
      after: K | null;
    }
  | {
      /** Replaces a node's value. */
      type: "update";
      /** The node's key. */
      key: K;
      /** The whole new value. */
      value: T;
    }
  | {
      /** Removes a node with what is still in its subtree. */
      type: "remove";
      /** The node's key. */
      key: K;
    };

/** What `patch` takes. */
export interface PatchOptions<T, K extends ChangeKey = ChangeKey> {
  /**
   * What identifies a node: a function of the node, or a property of its value. A key is a string
   * or a finite number, and is unique in its forest. For an ObjectId, use its text:
   * `(node) => String(node.value._id)`.
   */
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
