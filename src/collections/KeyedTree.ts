import { unfold } from "../convert/unfold.js";
import type { TreeNode } from "../core/node.js";
import { showControls, textOf } from "../print/label.js";
import { render } from "../print/render.js";
import { describe, TreeError } from "../support/errors.js";
import { type HookArguments, INSPECT } from "../support/inspect.js";
import type { LimitOptions } from "../support/limits.js";
import { inspectEntries } from "./entries.js";
import { type KeyedTreeJSON, readJSON, writeJSON } from "./keyedJSON.js";
import {
  adopt,
  climb,
  detach,
  follow,
  holds,
  keysBelow,
  keysOf,
  liveEntries,
} from "./keyedPaths.js";

/**
 * A path in a {@link KeyedTree}: an array of keys, from a node downwards. If the keys are strings,
 * it may also be one string such as `"a/b"`, which is split at `/`. Empty segments are dropped, so
 * the key `""` needs an array.
 */
export type KeyPath<K> =
  readonly K[] | (string extends K ? string : K extends string ? string : never);

/**
 * A tree that is addressed by path. Siblings are unique by key, so each step of a path is one `Map`
 * lookup, and keys of any kind are matched as in a `Map`.
 *
 * Every node is itself a `KeyedTree`. A path starts at the node that you call the method on, and
 * the empty path is that node.
 *
 * @example
 * const site = new KeyedTree<string, Page>();
 * site.set("/docs/intro", page).parent?.key; // "docs"
 */
export class KeyedTree<K = string, V = unknown> {
  /** The node's key among its siblings; undefined on a root. */
  readonly key: K | undefined = undefined;
  /** Your data, which is undefined until it is set. You may assign it. */
  value: V | undefined = undefined;
  /** The node that has this one as a child, or null for a root. */
  readonly parent: KeyedTree<K, V> | null = null;
  /** The children by key, in the order they were added. */
  readonly children: ReadonlyMap<K, KeyedTree<K, V>> = new Map();

  /** Whether the node has no children. */
  get isLeaf(): boolean {
    return this.children.size === 0;
  }

  /**
   * The node at `path`, or null. O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  resolve(path: KeyPath<K>): KeyedTree<K, V> | null {
    const keys = keysOf<K>(path);
    const [node, steps] = follow<K, KeyedTree<K, V>>(this, keys);
    return steps === keys.length ? node : null;
  }

  /**
   * The node at `path`. If it is missing, it is made, with whatever is missing above it.
   * O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  ensure(path: KeyPath<K>): KeyedTree<K, V> {
    return keysOf<K>(path).reduce<KeyedTree<K, V>>(
      (node, key) => node.children.get(key) ?? adopt(node, key, new KeyedTree()),
      this,
    );
  }

  /**
   * Whether there is a node at `path`, with a value or without. O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  has(path: KeyPath<K>): boolean {
    return this.resolve(path) !== null;
  }

  /**
   * The value at `path`, or undefined. O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  get(path: KeyPath<K>): V | undefined {
    return this.resolve(path)?.value;
  }

  /**
   * Stores `value` at `path`, makes any missing nodes on the way, and returns the node at `path`.
   * O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  set(path: KeyPath<K>, value: V): KeyedTree<K, V> {
    const node = this.ensure(path);
    node.value = value;
    return node;
  }

  /**
   * Detaches the node at `path` with its subtree, and says whether there was one. Its ancestors
   * stay. O(path length).
   *
   * @throws `invalid` if `path` is empty, or neither a string nor an array.
   */
  delete(path: KeyPath<K>): boolean {
    const node = this.resolve(keysBelow<K>(path));
    if (node) detach(node);
    return node !== null;
  }

  /**
   * Moves `subtree` to `path` from wherever it was, makes any missing nodes on the way, and returns
   * it. O(the depth of that place).
   *
   * @throws `duplicate-id` if another node is there; `cycle` if the path leads into `subtree`;
   * `invalid` if `subtree` is not a `KeyedTree`, or `path` is empty or neither a string nor an
   * array.
   */
  attach(path: KeyPath<K>, subtree: KeyedTree<K, V>): KeyedTree<K, V> {
    const keys = keysBelow<K>(path);
    if (typeof subtree?.leafPaths !== "function") {
      throw new TreeError(
        "invalid",
        `Expected a KeyedTree, not ${describe(subtree)}. set takes a value.`,
      );
    }
    const [deepest, steps] = follow<K, KeyedTree<K, V>>(this, keys);
    const where = (): string => `The path [${keys.map(describe).join(", ")}]`;
    if (steps === keys.length) {
      if (deepest === subtree) return subtree;
      throw new TreeError("duplicate-id", `${where()} is taken. Delete what is there first.`);
    }
    if (holds(subtree, deepest)) {
      throw new TreeError("cycle", `${where()} is inside the subtree. Choose a place outside it.`);
    }
    detach(subtree);
    return adopt(deepest.ensure(keys.slice(steps, -1)), keys.at(-1) as K, subtree);
  }

  /** The keys from the root to this node. O(depth). */
  path(): K[] {
    return Array.from(climb<KeyedTree<K, V>>(this), (node) => node.key as K)
      .reverse()
      .slice(1);
  }

  /**
   * Yields this node and then those on the way to `path`, as far as they exist. O(path length).
   *
   * @throws `invalid` if `path` is neither a string nor an array.
   */
  *along(path: KeyPath<K>): Generator<KeyedTree<K, V>, void, undefined> {
    const keys = keysOf<K>(path);
    yield this;
    let { children } = this;
    for (const key of keys) {
      const child = children.get(key);
      if (!child) return;
      yield child;
      children = child.children;
    }
  }

  /**
   * Yields `[keys, node]` in pre-order, this node first. It makes an array of keys for each node,
   * so it is linear in the paths' total length. On a very deep tree, walk `toTree()` instead.
   *
   * @throws `invalid` unless `maxDepth` is an integer from 0 up, or Infinity.
   */
  *entries(options?: {
    /** How far below this node to go: 0 is the node alone. By default there is no limit. */
    maxDepth?: number | undefined;
  }): Generator<[K[], KeyedTree<K, V>], void, undefined> {
    const { maxDepth = Infinity } = options ?? {};
    for (const [keys, node] of liveEntries(this, maxDepth)) yield [keys.slice(), node];
  }

  /** Yields the keys from this node to each leaf. Linear in the paths' total length. */
  *leafPaths(): Generator<K[], void, undefined> {
    for (const [keys, node] of liveEntries(this, Infinity)) if (node.isLeaf) yield keys.slice();
  }

  /**
   * A snapshot of the shape as {@link TreeNode}s, for the rest of the library to work on. Its
   * values are the keyed nodes themselves, so pass a `label` to print it. O(n).
   */
  toTree(): TreeNode<KeyedTree<K, V>> {
    return unfold<KeyedTree<K, V>>(this, (node) => node.children.values(), { maxNodes: Infinity });
  }

  /** The subtree as `{ value?, children? }`, where each child is `[key, subtree]`. O(n). */
  toJSON(): KeyedTreeJSON<K, V> {
    return writeJSON<K, V>(this);
  }

  /**
   * Makes a new tree from what `toJSON` wrote. It checks the shape, but not the keys or values.
   * O(n).
   *
   * @throws `invalid` for any other shape; `duplicate-id` for a key twice among siblings; `cycle`
   * for an object inside itself; `limit` past `maxNodes`.
   */
  static fromJSON<K = string, V = unknown>(
    data: KeyedTreeJSON<K, V>,
    options?: LimitOptions,
  ): KeyedTree<K, V>;
  /**
   * Makes a new tree from data of unknown type, such as parsed JSON. You name the types of the keys
   * and values, which are not checked. O(n).
   *
   * @throws `invalid` for another shape than `toJSON` writes; `duplicate-id` for a key twice among
   * siblings; `cycle` for an object inside itself; `limit` past `maxNodes`.
   */
  static fromJSON<K = string, V = unknown>(data: unknown, options?: LimitOptions): KeyedTree<K, V>;
  static fromJSON<K, V>(data: unknown, options?: LimitOptions): KeyedTree<K, V> {
    return readJSON<K, V, KeyedTree<K, V>>(data, new KeyedTree<K, V>(), options);
  }

  /** @internal */
  [INSPECT](...given: HookArguments): object {
    const shown = inspectEntries("KeyedTree", this.children, given);
    return this.value === undefined ? shown : Object.assign(shown, { value: this.value });
  }

  /**
   * Draws the keys as {@link render} does, with a root as `.`. It is linear in the text.
   *
   * @throws `limit` if the text would pass 100,000,000 characters.
   */
  toString(): string {
    return render(this.toTree(), {
      label: ({ value }) => (value.parent ? showControls(textOf(value.key)) : "."),
    });
  }
}
