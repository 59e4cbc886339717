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

/** Keys from a node downwards. With string keys, also a string such as `"a/b"`. */
export type KeyPath<K> =
  readonly K[] | (string extends K ? string : K extends string ? string : never);

/**
 * A tree whose siblings are unique by key, so each step of a path is one `Map` lookup. Every node
 * is a tree, paths start at the node, and the empty path is the node itself.
 *
 * @example
 * const site = new KeyedTree<string, Page>();
 * site.set("/docs/intro", page).parent?.key; // "docs"
 */
export class KeyedTree<K = string, V = unknown> {
  /** The node's key among its siblings; undefined on a root. */
  readonly key: K | undefined = undefined;
  value: V | undefined = undefined;
  readonly parent: KeyedTree<K, V> | null = null;
  /** The children by key, in the order they were added. */
  readonly children: ReadonlyMap<K, KeyedTree<K, V>> = new Map();

  /** Whether the node has no children. */
  get isLeaf(): boolean {
    return this.children.size === 0;
  }

  /** The node at `path`, or null. */
  resolve(path: KeyPath<K>): KeyedTree<K, V> | null {
    const keys = keysOf<K>(path);
    const [node, steps] = follow<K, KeyedTree<K, V>>(this, keys);
    return steps === keys.length ? node : null;
  }

  /** The node at `path`, made along with whatever is missing above it. */
  ensure(path: KeyPath<K>): KeyedTree<K, V> {
    return keysOf<K>(path).reduce<KeyedTree<K, V>>(
      (node, key) => node.children.get(key) ?? adopt(node, key, new KeyedTree()),
      this,
    );
  }

  /** Whether there is a node at `path`, with a value or without. */
  has(path: KeyPath<K>): boolean {
    return this.resolve(path) !== null;
  }

  /** The value at `path`. */
  get(path: KeyPath<K>): V | undefined {
    return this.resolve(path)?.value;
  }

  /** Stores `value` at `path`, and returns that node. */
  set(path: KeyPath<K>, value: V): KeyedTree<K, V> {
    const node = this.ensure(path);
    node.value = value;
    return node;
  }

  /**
   * Detaches the node at `path` with its subtree, and says whether there was one.
   *
   * @throws `invalid` for the empty path.
   */
  delete(path: KeyPath<K>): boolean {
    const node = this.resolve(keysBelow<K>(path));
    if (node) detach(node);
    return node !== null;
  }

  /**
   * Moves `subtree` to `path`, and returns it. O(the depth of that place).
   *
   * @throws `duplicate-id` if another node is there; `cycle` if the path leads into `subtree`;
   * `invalid` for the empty path.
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

  /** Yields this node and then those on the way to `path`, as far as they exist. */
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

  /** Yields `[keys, node]` in pre-order, this node first. Linear in the paths' total length. */
  *entries(options?: {
    maxDepth?: number | undefined;
  }): Generator<[K[], KeyedTree<K, V>], void, undefined> {
    const { maxDepth = Infinity } = options ?? {};
    for (const [keys, node] of liveEntries(this, maxDepth)) yield [keys.slice(), node];
  }

  /** Yields the keys from this node to each leaf. Linear in the paths' total length. */
  *leafPaths(): Generator<K[], void, undefined> {
    for (const [keys, node] of liveEntries(this, Infinity)) if (node.isLeaf) yield keys.slice();
  }

  /** A snapshot of the shape, for the rest of the library to work on. O(n). */
  toTree(): TreeNode<KeyedTree<K, V>> {
    return unfold<KeyedTree<K, V>>(this, (node) => node.children.values(), { maxNodes: Infinity });
  }

  /** The subtree as `{ value?, children? }`, where each child is `[key, subtree]`. O(n). */
  toJSON(): KeyedTreeJSON<K, V> {
    return writeJSON<K, V>(this);
  }

  /**
   * The inverse of `toJSON`. Checks the shape, but not the keys or values. O(n).
   *
   * @throws `invalid` for any other shape; `duplicate-id` for a key twice among siblings; `cycle`
   * for an object inside itself; `limit`.
   */
  static fromJSON<K = string, V = unknown>(
    data: KeyedTreeJSON<K, V>,
    options?: LimitOptions,
  ): KeyedTree<K, V>;
  static fromJSON<K = string, V = unknown>(data: unknown, options?: LimitOptions): KeyedTree<K, V>;
  static fromJSON<K, V>(data: unknown, options?: LimitOptions): KeyedTree<K, V> {
    return readJSON<K, V, KeyedTree<K, V>>(data, new KeyedTree<K, V>(), options);
  }

  /** @internal */
  [INSPECT](...given: HookArguments): object {
    const shown = inspectEntries("KeyedTree", this.children, given);
    return this.value === undefined ? shown : Object.assign(shown, { value: this.value });
  }

  /** Draws the keys, with a root as `.`. Throws `limit` as {@link render} does. */
  toString(): string {
    return render(this.toTree(), {
      label: ({ value }) => (value.parent ? showControls(textOf(value.key)) : "."),
    });
  }
}
