// The steps that KeyedTree's methods are made of, apart so that none becomes a method by accident.
import { splitPath } from "../convert/paths/splitPath.js";
import { describe, TreeError } from "../support/errors.js";
import { traverse } from "../traversal/traverse.js";

/** The part of `KeyedTree` that this file needs. */
interface Linked<K, Tree> {
  key: K | undefined;
  parent: Tree | null;
  readonly children: ReadonlyMap<K, Tree>;
}

/** A path as its keys. */
export function keysOf<K>(path: readonly K[] | string): readonly K[] {
  if (typeof path === "string") return splitPath(path) as K[];
  if (Array.isArray(path)) return path as K[];
  throw new TreeError("invalid", `A path must be a string or an array, not ${describe(path)}.`);
}

/** A path as its keys. Throws `invalid` if it is empty. */
export function keysBelow<K>(path: readonly K[] | string): readonly K[] {
  const keys = keysOf(path);
  if (keys.length > 0) return keys;
  throw new TreeError("invalid", "The empty path is the node itself. Call this on its parent.");
}

/** The last node that exists on the way, and how many keys lead to it. */
export function follow<K, Tree extends Linked<K, Tree>>(
  top: Tree,
  keys: readonly K[],
): [Tree, number] {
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
export function* climb<Tree extends Linked<unknown, Tree>>(from: Tree): Generator<Tree> {
  for (let node: Tree | null = from; node; node = node.parent) yield node;
}

/** Whether `node` is `top` or inside it. */
export function holds<Tree extends Linked<unknown, Tree>>(top: Tree, node: Tree): boolean {
  if (top.children.size === 0) return top === node;
  for (const above of climb(node)) if (above === top) return true;
  return false;
}

/** As `entries`, but one array of keys is reused. */
export function* liveEntries<K, Tree extends Linked<K, Tree>>(
  top: Tree & Linked<K, Tree>,
  maxDepth: number,
): Generator<[K[], Tree]> {
  type Step = readonly [node: Tree, depth: number];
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
export function adopt<K, Tree extends Linked<K, Tree>>(parent: Tree, key: K, child: Tree): Tree {
  (parent.children as Map<K, Tree>).set(key, child);
  const adopted = parent.children.get(key)!;
  const links: Linked<K, Tree> = adopted;
  links.key = key;
  links.parent = parent;
  return adopted;
}

/** Makes the node a root. */
export function detach<Tree extends Linked<unknown, Tree>>(node: Linked<unknown, Tree>): void {
  (node.parent?.children as Map<unknown, Tree> | undefined)?.delete(node.key);
  node.key = undefined;
  node.parent = null;
}
