import type { Roots, TreeNode } from "../core/node.js";
import { walk } from "../traversal/walk.js";
import { keyReader, type KeyRule } from "./keyReader.js";

const ANY_KEY: KeyRule = {
  name: "key",
  accepts: (key) => key !== undefined,
  advice: "Pass a key that every node has, and that is unique in the whole forest.",
};

/**
 * A `Map` of every node by the key that a function gives for it, in pre-order. The map is a
 * snapshot, so it does not follow later inserts and removals. O(n).
 *
 * @throws `duplicate-id` if two nodes anywhere have one key; `invalid` if a root is not a node or a
 * key is undefined; `modified` if a callback splices up an ancestor of the node that it was given.
 * @example
 * indexBy(roots, (node) => node.value.name.toLowerCase()).get("readme");
 */
export function indexBy<T, Key>(
  roots: Roots<T>,
  key: (node: TreeNode<T>) => Key,
): Map<Key, TreeNode<T>>;
/**
 * A `Map` of every node by a property of its value, in pre-order. The map is a snapshot, so it does
 * not follow later inserts and removals. O(n).
 *
 * @throws `duplicate-id` if two nodes anywhere have one key; `invalid` if a root is not a node or a
 * key is undefined.
 * @example
 * indexBy(roots, "id").get(7)?.parent;
 */
export function indexBy<T, Field extends keyof T>(
  roots: Roots<T>,
  key: Field,
): Map<T[Field], TreeNode<T>>;
export function indexBy<T>(roots: Roots<T>, key: unknown): Map<unknown, TreeNode<T>> {
  const readKey = keyReader<T>(key, ANY_KEY);
  // Roots that overlap bring the same node twice, which the reader allows.
  const index = new Map<unknown, TreeNode<T>>();
  walk(roots, (node) => index.set(readKey(node, index), node));
  return index;
}
