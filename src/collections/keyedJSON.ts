import { isRecord } from "../convert/nested/records.js";
import { unfold } from "../convert/unfold.js";
import { describe, TreeError } from "../support/errors.js";
import type { LimitOptions } from "../support/limits.js";
import { walk } from "../traversal/walk.js";

/**
 * A {@link KeyedTree} as its `toJSON` writes it and `KeyedTree.fromJSON` reads it. The format is
 * stable: what you store opens in every later release.
 */
export interface KeyedTreeJSON<K = string, V = unknown> {
  /** The node's value. It is left out if undefined. */
  value?: V;
  /**
   * The children, left out on a leaf. They are pairs, and not an object, so that their order and
   * the kind of their keys survive.
   */
  children?: [key: K, subtree: KeyedTreeJSON<K, V>][];
}

/** The part of `KeyedTree` that this file needs. */
interface Keyed<K, V> {
  value: V | undefined;
  readonly children: ReadonlyMap<K, Keyed<K, V>>;
  ensure(path: readonly K[]): Keyed<K, V>;
}

/** The subtree of `top` as plain data. */
export function writeJSON<K, V>(top: Keyed<K, V>): KeyedTreeJSON<K, V> {
  const queue: [Keyed<K, V>, KeyedTreeJSON<K, V>][] = [[top, {}]];
  for (const [{ value, children }, json] of queue) {
    if (value !== undefined) json.value = value;
    for (const [key, child] of children) {
      const childJSON = {};
      json.children ??= [];
      json.children.push([key, childJSON]);
      queue.push([child, childJSON]);
    }
  }
  return queue[0]![1];
}

/** Fills the empty tree `top` from `data`, and returns it. */
export function readJSON<K, V, Tree extends Keyed<K, V>>(
  data: unknown,
  top: Tree,
  options: LimitOptions | undefined,
): Tree {
  type Pair = [key: K, subtree: KeyedTreeJSON<K, V>];
  const pairs = unfold([undefined, data] as Pair, ([, json]) => checkedPairs(json) as Pair[], {
    maxNodes: options?.maxNodes,
  });
  const path: Keyed<K, V>[] = [];
  walk(pairs, ({ value: [key, json] }, depth) => {
    const parent = depth > 0 ? path[depth - 1] : undefined;
    if (parent?.children.has(key)) {
      throw new TreeError(
        "duplicate-id",
        `Two siblings have the key ${describe(key)}. Merge them, or remove one.`,
      );
    }
    const node = parent ? parent.ensure([key]) : top;
    node.value = json.value;
    path[depth] = node;
  });
  return top;
}

function checkedPairs(json: unknown): unknown[] {
  if (!isRecord(json)) throw wrongShape(describe(json));
  const stray = Object.keys(json).find((name) => name !== "value" && name !== "children");
  if (stray !== undefined) throw wrongShape(`a field ${describe(stray)}`);
  const { children = [] } = json;
  const isPair = (child: unknown): boolean => Array.isArray(child) && child.length === 2;
  if (Array.isArray(children) && Array.from(children).every(isPair)) return children;
  throw wrongShape("children that are no list of [key, subtree]");
}

function wrongShape(found: string): TreeError {
  return new TreeError(
    "invalid",
    `Expected { value?, children? } as KeyedTree's toJSON writes it, parsed, but found ${found}.`,
  );
}
