import { describe, TreeError } from "../errors.js";
import { nodeReader } from "../fields.js";
import type { Roots, TreeNode } from "../node.js";
import { walk } from "../traversal/walk.js";

/**
 * Every node by its key, in pre-order. `key` is a function of the node, or a property of its value.
 * The map is a snapshot: later edits do not change it. O(n).
 *
 * @throws `duplicate-id` if two nodes have one key; `invalid` if a key is undefined.
 * @example
 * indexBy(roots, "id").get(7)?.parent;
 */
export function indexBy<T, Key>(
  roots: Roots<T>,
  key: (node: TreeNode<T>) => Key,
): Map<Key, TreeNode<T>>;
export function indexBy<T, Field extends keyof T>(
  roots: Roots<T>,
  key: Field,
): Map<T[Field], TreeNode<T>>;
export function indexBy<T>(roots: Roots<T>, key: unknown): Map<unknown, TreeNode<T>> {
  const readKey = nodeReader<T>("key", key);
  const index = new Map<unknown, TreeNode<T>>();
  walk(roots, (node) => {
    const own = readKey(node);
    if (own === undefined) {
      throw new TreeError(
        "invalid",
        `Node ${index.size} in pre-order has no key. Pass a key that every node has.`,
      );
    }
    // Roots that overlap bring the same node twice.
    if ((index.get(own) ?? node) !== node) {
      throw new TreeError(
        "duplicate-id",
        `Two nodes have the key ${describe(own)}. Pass a key that is unique in the whole forest.`,
      );
    }
    index.set(own, node);
  });
  return index;
}
