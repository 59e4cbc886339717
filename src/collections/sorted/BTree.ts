import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { describe, TreeError } from "../../support/errors.js";
import { setEntries } from "../entries.js";
import { type Compare, isComparator, orderOf, type OrderOptions } from "../order.js";
import { insert, mend, Page, remove, search } from "./page.js";
import { PageCursor } from "./PageCursor.js";
import type { Cursor } from "./RangeIterator.js";
import { RankedMap } from "./RankedMap.js";
import type { SortedMap } from "./SortedMap.js";

/** The options of {@link BTree}. */
export interface BTreeOptions<K> extends OrderOptions<K> {
  /** The most children that a node may have: 3 or more. Default 64. */
  order?: number | undefined;
}

/**
 * The {@link SortedMap} to start with. It keeps many keys in each node, and all leaves equally
 * deep. Its height is O(log n), and so is each operation on a key.
 *
 * @example
 * new BTree([[10, "a"], [20, "b"]]).floor(15); // [10, "a"]
 */
export class BTree<K, V> extends RankedMap<K, V> implements SortedMap<K, V> {
  /** @internal */
  root = new Page<K, V>([], [], null);
  /** @internal */
  readonly order: number;

  /**
   * Makes a map of `[key, value]` pairs, at the cost of one `set` each. The second argument is the
   * options, or the comparator itself.
   *
   * @throws `invalid` if `entries` is not a list of pairs, `compare` is not a function, `order` is
   * not an integer from 3 up, or a key cannot be ordered.
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: BTreeOptions<K> | Compare<K>) {
    super(options);
    const { order = 64 } = isComparator(options) ? {} : (options ?? {});
    if (!Number.isInteger(order) || order < 3) {
      throw new TreeError("invalid", `order must be an integer from 3 up, not ${describe(order)}.`);
    }
    this.order = order;
    setEntries(this, entries);
  }

  /** How many entries there are. O(1). */
  get size(): number {
    return this.root.size;
  }

  /** The edges from the root to a leaf; -1 when empty. O(log n). */
  get height(): number {
    let height = this.size > 0 ? 0 : -1;
    for (let page = this.root; page.children !== null; page = page.children[0]!) height++;
    return height;
  }

  /**
   * The value for `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  get(key: K): V | undefined {
    for (let page = this.root; ;) {
      const found = search(page.keys, key, this.compare);
      if (found >= 0) return page.values[found];
      if (page.children === null) return undefined;
      page = page.children[~found]!;
    }
  }

  /**
   * Whether there is an entry for `key`. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  has(key: K): boolean {
    for (let page: Page<K, V> | undefined = this.root; page !== undefined;) {
      const found: number = search(page.keys, key, this.compare);
      if (found >= 0) return true;
      page = page.children?.[~found];
    }
    return false;
  }

  /**
   * Stores `value` for `key`, and returns the map. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  set(key: K, value: V): this {
    // A first key meets no other, and must be refused all the same if it has no order.
    if (this.size === 0) orderOf(this.compare, key, key);
    if (insert(this.root, key, value, this.compare, this.order)) this.version++;
    if (this.root.keys.length >= this.order) {
      this.root = new Page([], [], [this.root]);
      mend(this.root, 0, this.order);
    }
    return this;
  }

  /**
   * Removes the entry for `key`, and says whether there was one. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  delete(key: K): boolean {
    if (!remove(this.root, key, this.compare, this.order)) return false;
    if (this.root.keys.length === 0) this.root = this.root.children?.[0] ?? this.root;
    this.version++;
    return true;
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.root = new Page([], [], null);
    this.version++;
  }

  /**
   * A snapshot of the tree's real shape, with an array of keys in each node, or null if the map is
   * empty. O(n).
   */
  toTree(): TreeNode<K[]> | null {
    return this.size > 0 ? copyShape(this.root) : null;
  }

  /** @internal */
  countBelow(key: K, orEqual: boolean): number {
    let count = 0;
    for (let page = this.root; ;) {
      const found = search(page.keys, key, this.compare);
      const keysBelow = found >= 0 ? found : ~found;
      count += keysBelow + (found >= 0 && orEqual ? 1 : 0);
      if (page.children === null) return count;
      for (let at = 0; at < keysBelow; at++) count += page.children[at]!.size;
      page = page.children[keysBelow]!;
      if (found >= 0) return count + page.size;
    }
  }

  /** @internal */
  cursorAt(index: number, reverse: boolean): Cursor<K, V> {
    return new PageCursor(this.root, index, reverse);
  }
}

// Here and in page.ts, recursion is safe: even a billion keys make a B-tree less than 30 high.
function copyShape<K>(page: Page<K, unknown>): TreeNode<K[]> {
  const node = new TreeNode(page.keys.slice());
  for (const child of page.children ?? []) link(node, copyShape(child), null);
  return node;
}
