import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { setEntries } from "../entries.js";
import { type Compare, orderOf, type OrderOptions } from "../order.js";
import { BinaryCursor, BinaryNode, neighbourOf, sizeOf } from "./binaryNode.js";
import type { Cursor } from "./RangeIterator.js";
import { RankedMap } from "./RankedMap.js";
import type { SortedMap } from "./SortedMap.js";

/** Search, insertion, deletion and rotation. The binary trees differ only in how they rebalance. */
export abstract class BinaryTree<K, V> extends RankedMap<K, V> implements SortedMap<K, V> {
  /** @internal */
  root: BinaryNode<K, V> | null = null;

  /**
   * Makes a map of `[key, value]` pairs, at the cost of one `set` each. The second argument is the
   * options, or the comparator itself.
   *
   * @throws `invalid` if `entries` is not a list of pairs, `compare` is not a function, or a key
   * cannot be ordered.
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderOptions<K> | Compare<K>) {
    super(options);
    setEntries(this, entries);
  }

  /** @internal */
  afterInsert?(leaf: BinaryNode<K, V>): void;

  /**
   * `child` has taken the place of `removed`, which still knows its old parent.
   * @internal
   */
  afterRemove?(removed: BinaryNode<K, V>, child: BinaryNode<K, V> | null): void;

  /** How many entries there are. O(1). */
  get size(): number {
    return sizeOf(this.root);
  }

  /** The edges from the root to the deepest node; -1 when empty. O(n). */
  get height(): number {
    let height = -1;
    for (let level = this.root ? [this.root] : []; level.length > 0; height++) {
      level = level.flatMap((node) => [node.left, node.right]).filter((node) => node !== null);
    }
    return height;
  }

  /**
   * The value for `key`, or undefined. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  get(key: K): V | undefined {
    return this.find(key)?.value;
  }

  /**
   * Whether there is an entry for `key`. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  has(key: K): boolean {
    return this.find(key) !== null;
  }

  /**
   * Stores `value` for `key`, and returns the map. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  set(key: K, value: V): this {
    const { compare } = this;
    let parent: BinaryNode<K, V> | null = null;
    // A first key meets no other, and must be refused all the same if it has no order.
    let order = this.root === null ? orderOf(compare, key, key) : 0;
    let isNew = false;
    try {
      for (let node = this.root; node !== null; node = order < 0 ? node.left : node.right) {
        order = orderOf(compare, key, node.key);
        if (order === 0) {
          node.value = value;
          return this;
        }
        // Counting the key on the way down is cheaper than climbing back, if it is new.
        node.size++;
        parent = node;
      }
      isNew = true;
    } finally {
      if (!isNew) resize(parent, -1);
    }
    const made = new BinaryNode(key, value);
    if (parent === null) this.root = made;
    else if (order < 0) parent.left = made;
    else parent.right = made;
    // Read back, so that under a reactive proxy the new node is a proxy like its relatives.
    const leaf = (parent === null ? this.root : order < 0 ? parent.left : parent.right)!;
    leaf.parent = parent;
    this.version++;
    this.afterInsert?.(leaf);
    return this;
  }

  /**
   * Removes the entry for `key`, and says whether there was one. O(height).
   *
   * @throws `invalid` if `key` cannot be ordered.
   */
  delete(key: K): boolean {
    let node = this.find(key);
    if (node === null) return false;
    if (node.left !== null && node.right !== null) {
      const successor = neighbourOf(node, false);
      node.key = successor.key;
      node.value = successor.value;
      node = successor;
    }
    const child = node.left ?? node.right;
    this.replace(node, child);
    resize(node.parent, -1);
    this.version++;
    this.afterRemove?.(node, child);
    return true;
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.root = null;
    this.version++;
  }

  /**
   * A snapshot of the tree's real shape, with a key in each node, or null if the map is empty. A
   * null leaf stands for a missing left child beside a right one. O(n).
   */
  toTree(): TreeNode<K | null> | null {
    if (this.root === null) return null;
    const top = new TreeNode<K | null>(this.root.key);
    const queue: [BinaryNode<K, V>, TreeNode<K | null>][] = [[this.root, top]];
    for (const [{ left, right }, copy] of queue) {
      if (left) queue.push([left, link(copy, new TreeNode(left.key), null)]);
      else if (right) link(copy, new TreeNode(null), null);
      if (right) queue.push([right, link(copy, new TreeNode(right.key), null)]);
    }
    return top;
  }

  /** @internal */
  countBelow(key: K, orEqual: boolean): number {
    let count = 0;
    for (let node = this.root; node !== null;) {
      const order = orderOf(this.compare, key, node.key);
      if (order === 0) return count + sizeOf(node.left) + (orEqual ? 1 : 0);
      if (order > 0) count += sizeOf(node.left) + 1;
      node = order < 0 ? node.left : node.right;
    }
    return count;
  }

  /** @internal */
  cursorAt(index: number, reverse: boolean): Cursor<K, V> {
    return new BinaryCursor(this.root!, index, reverse);
  }

  /**
   * Turns `node` above its parent, keeping the keys in order.
   * @internal
   */
  rotateUp(node: BinaryNode<K, V>): void {
    const parent = node.parent!;
    const isLeft = parent.left === node;
    const inner = isLeft ? node.right : node.left;
    this.replace(parent, node);
    if (isLeft) {
      parent.left = inner;
      node.right = parent;
    } else {
      parent.right = inner;
      node.left = parent;
    }
    if (inner !== null) inner.parent = parent;
    parent.parent = node;
    node.size = parent.size;
    parent.size = sizeOf(parent.left) + 1 + sizeOf(parent.right);
  }

  /** @internal */
  find(key: K): BinaryNode<K, V> | null {
    const { compare } = this;
    let node = this.root;
    while (node !== null) {
      const order = orderOf(compare, key, node.key);
      if (order === 0) break;
      node = order < 0 ? node.left : node.right;
    }
    return node;
  }

  /** @internal */
  replace(old: BinaryNode<K, V>, node: BinaryNode<K, V> | null): void {
    const { parent } = old;
    if (parent === null) this.root = node;
    else if (parent.left === old) parent.left = node;
    else parent.right = node;
    if (node !== null) node.parent = parent;
  }
}

function resize(from: BinaryNode<unknown, unknown> | null, change: number): void {
  for (let node = from; node !== null; node = node.parent) node.size += change;
}
