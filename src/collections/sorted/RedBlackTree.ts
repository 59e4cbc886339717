import { type BinaryNode, siblingOf } from "./binaryNode.js";
import { BinaryTree } from "./BinaryTree.js";

/**
 * A {@link SortedMap} in which no red node has a red child, and every path down meets as many black
 * nodes. Its height is O(log n), and so is each operation on a key, with at most three rotations.
 */
export class RedBlackTree<K, V> extends BinaryTree<K, V> {
  /** @internal */
  override afterInsert(leaf: BinaryNode<K, V>): void {
    for (let node = leaf; isRed(node.parent);) {
      const parent = node.parent!;
      const grandparent = parent.parent!;
      const uncle = siblingOf(parent, grandparent);
      grandparent.isRed = true;
      if (isRed(uncle)) {
        parent.isRed = uncle!.isRed = false;
        node = grandparent;
        continue;
      }
      const zigzags = (node === parent.left) !== (parent === grandparent.left);
      const top = zigzags ? node : parent;
      if (zigzags) this.rotateUp(top);
      this.rotateUp(top);
      top.isRed = false;
      break;
    }
    this.root!.isRed = false;
  }

  /** @internal */
  override afterRemove(removed: BinaryNode<K, V>, child: BinaryNode<K, V> | null): void {
    if (isRed(removed)) return;
    // The paths through `short` lack one black node.
    let short = child;
    for (let { parent } = removed; parent !== null && !isRed(short); parent = short.parent) {
      if (borrowBlack(this, short, parent)) return;
      short = parent;
    }
    if (short !== null) short.isRed = false;
  }
}

function isRed(node: BinaryNode<unknown, unknown> | null): boolean {
  return node !== null && node.isRed;
}

/**
 * Gives the paths through `short` a black node from its sibling's side. If that has none to spare,
 * takes one from it too and returns false: now all the paths through `parent` are short.
 */
function borrowBlack<K, V>(
  tree: RedBlackTree<K, V>,
  short: BinaryNode<K, V> | null,
  parent: BinaryNode<K, V>,
): boolean {
  const isLeft = parent.left === short;
  let sibling = siblingOf(short, parent)!;
  if (isRed(sibling)) {
    sibling.isRed = false;
    parent.isRed = true;
    tree.rotateUp(sibling);
    sibling = (isLeft ? parent.right : parent.left)!;
  }
  const [near, far] = isLeft ? [sibling.left, sibling.right] : [sibling.right, sibling.left];
  let top = sibling;
  if (isRed(far)) far!.isRed = false;
  else if (isRed(near)) {
    top = near!;
    tree.rotateUp(top);
  } else {
    sibling.isRed = true;
    return false;
  }
  top.isRed = parent.isRed;
  parent.isRed = false;
  tree.rotateUp(top);
  return true;
}
