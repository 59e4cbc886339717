import type { Roots, TreeNode } from "../core/node.js";
import { walk } from "../traversal/walk.js";
import { keyReader, type KeyRule } from "./keyReader.js";

const ANY_KEY: KeyRule = {
  name: "key",
  accepts: (key) => key !== undefined,
  advice: "Pass a key that every node has, and that is unique in the whole forest.",
};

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
  const readKey = keyReader<T>(key, ANY_KEY);
  // Roots that overlap bring the same node twice, which the reader allows.
  const index = new Map<unknown, TreeNode<T>>();
  walk(roots, (node) => index.set(readKey(node, index), node));
  return index;
}
