import { type BinaryNode, siblingOf } from "./binaryNode.js";
import { BinaryTree } from "./BinaryTree.js";

type Node = BinaryNode<unknown, unknown>;

/**
 * A {@link SortedMap} in which sibling subtrees differ in height by at most 1, which makes it the
 * shallowest of the binary trees. Its height is O(log n), and so is each operation on a key.
 */
export class AvlTree<K, V> extends BinaryTree<K, V> {
  /** The edges from the root to the deepest node; -1 when empty. O(1). */
  override get height(): number {
    return heightOf(this.root);
  }

  /** @internal */
  override afterInsert(leaf: BinaryNode<K, V>): void {
    // A parent grows only if its child has caught up with it, and one turn undoes the growth.
    for (let child = leaf; child.parent?.height === child.height; child = child.parent) {
      if (heightOf(siblingOf(child, child.parent)) < child.height - 1) {
        return void turn(this, child.parent, child);
      }
      child.parent.height++;
    }
  }

  /** @internal */
  override afterRemove(removed: BinaryNode<K, V>): void {
    for (let node = removed.parent; node !== null; node = node.parent) {
      const oldHeight = node.height;
      const lean = leanOf(node);
      if (Math.abs(lean) > 1) node = turn(this, node, (lean > 0 ? node.right : node.left)!);
      else measure(node);
      if (node.height === oldHeight) return;
    }
  }
}

function heightOf(node: Node | null): number {
  return node === null ? -1 : node.height;
}

/** Positive if the right subtree is the taller. */
function leanOf(node: Node): number {
  return heightOf(node.right) - heightOf(node.left);
}

function measure(node: Node): void {
  node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
}

/** Balances `node`, whose child `tall` is two higher than the other, and returns the new top. */
function turn<K, V>(
  tree: AvlTree<K, V>,
  node: BinaryNode<K, V>,
  tall: BinaryNode<K, V>,
): BinaryNode<K, V> {
  const isRight = tall === node.right;
  const zigzags = isRight ? leanOf(tall) < 0 : leanOf(tall) > 0;
  const top = zigzags ? (isRight ? tall.left : tall.right)! : tall;
  if (zigzags) tree.rotateUp(top);
  tree.rotateUp(top);
  measure(node);
  measure(tall);
  measure(top);
  return top;
}
