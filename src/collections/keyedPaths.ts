// The steps that KeyedTree's methods are made of, apart so that none becomes a method by accident.
import { splitPath } from "../convert/paths/splitPath.js";
import { TreeError } from "../errors.js";
import { traverse } from "../traversal/traverse.js";
import type { KeyedTree } from "./KeyedTree.js";

interface Links<K, V> {
  key: K | undefined;
  parent: KeyedTree<K, V> | null;
}

/** A path as its keys. */
export function keysOf<K>(path: readonly K[] | string): readonly K[] {
  return (Array.isArray(path) ? path : splitPath(path as string)) as readonly K[];
}

/** A path as its keys. Throws `invalid` if it is empty. */
export function keysBelow<K>(path: readonly K[] | string): readonly K[] {
  const keys = keysOf(path);
  if (keys.length > 0) return keys;
  throw new TreeError("invalid", "The empty path is the node itself. Call this on its parent.");
}

/** The last node that exists on the way, and how many keys lead to it. */
export function follow<K, V>(top: KeyedTree<K, V>, keys: readonly K[]): [KeyedTree<K, V>, number] {
  let node = top;
  let steps = 0;
  for (; steps < keys.length; steps++) {
    const child = node.children.get(keys[steps] as K);
    if (!child) break;
    node = child;
  }
  return [node, steps];
}

/** Yields the node and then its ancestors. */
export function* climb<K, V>(from: KeyedTree<K, V>): Generator<KeyedTree<K, V>> {
  for (let node: KeyedTree<K, V> | null = from; node; node = node.parent) yield node;
}

/** Whether `node` is `top` or inside it. */
export function holds<K, V>(top: KeyedTree<K, V>, node: KeyedTree<K, V>): boolean {
  if (top.isLeaf) return top === node;
  for (const above of climb(node)) if (above === top) return true;
  return false;
}

/** As `entries`, but one array of keys is reused. */
export function* liveEntries<K, V>(
  top: KeyedTree<K, V>,
  maxDepth: number,
): Generator<[K[], KeyedTree<K, V>]> {
  type Step = readonly [node: KeyedTree<K, V>, depth: number];
  function* stepsBelow([node, depth]: Step): Generator<Step> {
    for (const child of node.children.values()) yield [child, depth + 1];
  }
  const keys: K[] = [];
  for (const [node, depth] of traverse<Step>([top, 0], stepsBelow, { maxDepth })) {
    keys.length = depth;
    if (depth > 0) keys[depth - 1] = node.key as K;
    yield [keys, node];
  }
}

/** Returns the child as read back from its parent: under a reactive proxy, its proxy. */
export function adopt<K, V>(
  parent: KeyedTree<K, V>,
  key: K,
  child: KeyedTree<K, V>,
): KeyedTree<K, V> {
  (parent.children as Map<K, KeyedTree<K, V>>).set(key, child);
  const adopted = parent.children.get(key)!;
  const links: Links<K, V> = adopted;
  links.key = key;
  links.parent = parent;
  return adopted;
}

/** Makes the node a root. */
export function detach<K, V>(node: Links<K, V>): void {
  (node.parent?.children as Map<K, unknown> | undefined)?.delete(node.key as K);
  node.key = undefined;
  node.parent = null;
}
