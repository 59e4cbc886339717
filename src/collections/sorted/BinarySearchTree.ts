import { BinaryTree } from "./BinaryTree.js";

/**
 * A {@link SortedMap} that never rebalances, so its shape follows from the order of the edits. Use
 * it for teaching. Each operation on a key costs O(height): O(log n) for keys in random order, and
 * O(n) for sorted ones.
 */
export class BinarySearchTree<K, V> extends BinaryTree<K, V> {}
