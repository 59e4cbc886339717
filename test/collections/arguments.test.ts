import { inspect } from "node:util";
import { expect, test } from "vitest";
import { AvlTree, BinarySearchTree, BTree, Heap, RedBlackTree, Trie } from "../../src/index.js";

const MAPS = [BinarySearchTree, AvlTree, RedBlackTree, BTree];
const descending = (a, b) => b - a;

test.each(MAPS)("%o takes a comparator in place of its options", (SortedMap) => {
  expect([...new SortedMap([[1], [3], [2]], descending).keys()]).toEqual([3, 2, 1]);
});

test("so does Heap", () => expect(new Heap([1, 3, 2], descending).pop()).toBe(3));

test.each([...MAPS, Trie])("%o prints a circle once", (Collection) => {
  const map = new Collection();
  const heap = new Heap([map], () => 0);
  map.set("self", map).set("heap", heap);
  const printed = inspect(map, { depth: null });
  expect([printed.match(/Circular/g).length, printed.match(/Heap/g).length]).toEqual([2, 1]);
});
