import type { Cursor } from "./RangeIterator.js";

/** A node of a binary search tree. */
export class BinaryNode<K, V> {
  key: K;
  left: BinaryNode<K, V> | null = null;
  right: BinaryNode<K, V> | null = null;
  /** The entries in the subtree. */
  size = 1;
  /** The edges down to the deepest leaf. Only an AVL tree keeps it up to date. */
  height = 0;
  /** Only a red-black tree changes it. */
  isRed = true;
  parent: BinaryNode<K, V> | null = null;
  value: V;

  constructor(key: K, value: V) {
    this.key = key;
    this.value = value;
  }
}

/** The entries under `node`, which may be absent. */
export function sizeOf(node: BinaryNode<unknown, unknown> | null): number {
  return node === null ? 0 : node.size;
}

/** The other child of `parent`. */
export function siblingOf<K, V>(
  node: BinaryNode<K, V> | null,
  parent: BinaryNode<K, V>,
): BinaryNode<K, V> | null {
  return parent.left === node ? parent.right : parent.left;
}

/** The next node in key order, or the previous one. There must be one. */
export function neighbourOf<K, V>(from: BinaryNode<K, V>, reverse: boolean): BinaryNode<K, V> {
  let node = from;
  let below = reverse ? node.left : node.right;
  if (below === null) {
    while (node === (reverse ? node.parent!.left : node.parent!.right)) node = node.parent!;
    return node.parent!;
  }
  for (; below !== null; below = reverse ? node.right : node.left) node = below;
  return node;
}

/** A cursor that follows the nodes' own links. */
export class BinaryCursor<K, V> implements Cursor<K, V> {
  private node: BinaryNode<K, V>;
  private readonly reverse: boolean;

  constructor(root: BinaryNode<K, V>, index: number, reverse: boolean) {
    let node = root;
    for (let rest = index; rest !== sizeOf(node.left);) {
      if (rest < sizeOf(node.left)) node = node.left!;
      else {
        rest -= sizeOf(node.left) + 1;
        node = node.right!;
      }
    }
    this.node = node;
    this.reverse = reverse;
  }

  key(): K {
    return this.node.key;
  }

  value(): V {
    return this.node.value;
  }

  advance(): void {
    this.node = neighbourOf(this.node, this.reverse);
  }
}
