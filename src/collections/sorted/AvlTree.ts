import type { BinaryNode } from "./binaryNode.js";
import { BinaryTree } from "./BinaryTree.js";

type Node = BinaryNode<unknown, unknown>;

/** A `SortedMap` in which sibling subtrees differ in height by at most 1. O(log n) an operation. */
export class AvlTree<K, V> extends BinaryTree<K, V> {
  /** The edges from the root to the deepest node; -1 when empty. O(1). */
  override get height(): number {
    return heightOf(this.root);
  }

  /** @internal */
  override afterInsert(leaf: BinaryNode<K, V>): void {
    rebalance(this, leaf.parent);
  }

  /** @internal */
  override afterRemove(removed: BinaryNode<K, V>): void {
    rebalance(this, removed.parent);
  }
}

function heightOf(node: Node | null): number {
  return node === null ? -1 : node.balance;
}

/** Positive if the right subtree is the taller. */
function leanOf(node: Node): number {
  return heightOf(node.right) - heightOf(node.left);
}

function measure(node: Node): void {
  node.balance = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
}

/** Restores the balance from `from` upwards, until a subtree is as high as it was. */
function rebalance<K, V>(tree: AvlTree<K, V>, from: BinaryNode<K, V> | null): void {
  for (let node = from; node !== null; node = node.parent) {
    const oldHeight = node.balance;
    const lean = leanOf(node);
    if (Math.abs(lean) > 1) {
      const child = (lean > 0 ? node.right : node.left)!;
      const zigzags = leanOf(child) * lean < 0;
      const top = zigzags ? (lean > 0 ? child.left : child.right)! : child;
      if (zigzags) tree.rotateUp(top);
      tree.rotateUp(top);
      measure(node);
      measure(child);
      node = top;
    }
    measure(node);
    if (node.balance === oldHeight) return;
  }
}
