import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { count, N } from "./shapes.js";

test.each([
  ["BTree", N, 3],
  ["AvlTree", N, 19],
  ["RedBlackTree", N, 36],
  // Sorted input makes it a chain, and quadratic; this is still deeper than the call stack.
  ["BinarySearchTree", 20_000, 19_999],
])("%s takes %i sorted keys", (name, size, height) => {
  const map = new tw[name]();
  for (let key = 0; key < size; key++) map.set(key, key);
  expect([map.height, tw.height(map.toTree()), map.rank(size - 1), map.max()[0]]).toEqual([
    height,
    height,
    size - 1,
    size - 1,
  ]);
  expect(count(map.range({ reverse: true }))).toBe(size);
  for (const key of map.keys()) map.delete(key);
  expect(map.size).toBe(0);
});

test("a heap of 1,000,000", () => {
  const heap = new tw.Heap(Array.from({ length: N }, (_, n) => (n * 7919) % N));
  expect([...heap.drain()].every((item, index) => item === index)).toBe(true);
});

test("a trie with keys of 1,000,000 characters, and one 20,000 nodes deep", () => {
  const long = "x".repeat(N);
  const trie = new tw.Trie([
    [`${long}a`, 1],
    [`${long}b`, 2],
  ]);
  expect([
    trie.get(`${long}b`),
    trie.has(long),
    count(trie.withPrefix(long)),
    trie.longestPrefixOf(`${long}ab`)[1],
  ]).toEqual([2, false, 2, 1]);
  for (let length = 20_000; length > 0; length--) trie.set(long.slice(0, length), length);
  expect([count(trie), trie.delete(`${long}a`), trie.longestPrefixOf(long)[1]]).toEqual([
    20_002,
    true,
    20_000,
  ]);
});
