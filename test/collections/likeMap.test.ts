import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";

const ENTRIES = [
  ["a", { deep: { deeper: {} } }],
  ["b", 2],
  ["c", 3],
];

describe.each(["BTree", "AvlTree", "RedBlackTree", "BinarySearchTree", "Trie"])("%s", (name) => {
  const map = new tw[name](ENTRIES);

  test.each([{}, { maxArrayLength: 1 }, { depth: 0 }, { depth: -1 }, { depth: null }])(
    "prints as a Map does with %o",
    (options) => {
      const print = (value) => inspect(value, { ...options, breakLength: Infinity });
      expect(print(map)).toBe(print(new Map(ENTRIES)).replace("Map", name));
    },
  );

  test("has whatever the engine gives a Map's iterators", () => {
    const shared = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
    for (const iterator of [map.keys(), map.values(), map.entries()]) {
      expect(Object.prototype.isPrototypeOf.call(shared, iterator)).toBe(true);
      // `map` is a helper from Node 22 on, which a field by that name would hide.
      expect(Object.keys(iterator)).not.toContain("map");
    }
  });

  test.runIf("Iterator" in globalThis)("chains iterator helpers", () => {
    expect(
      map
        .keys()
        .map((key) => key.toUpperCase())
        .drop(1)
        .toArray(),
    ).toEqual(["B", "C"]);
  });
});

test("Heap and KeyedTree print their contents", () => {
  expect(inspect(new tw.Heap([2, 1]))).toBe("Heap(2) [ 1, 2 ]");
  expect(inspect(new tw.KeyedTree().set("a", 1).parent)).toBe(
    "KeyedTree(1) { 'a' => KeyedTree(0) { value: 1 } }",
  );
});

test("dates and patterns from another realm are dates and patterns", () => {
  const [early, late, slash] = runInNewContext("[new Date(1), new Date(2), /\\//]");
  const isSame = (a, b) => tw.equals(tw.createNode({ at: a }), tw.createNode({ at: b }));
  expect([isSame(early, new Date(1)), isSame(new Date(1), early), isSame(early, late)]).toEqual([
    true,
    true,
    false,
  ]);
  expect(new tw.Heap([late, new Date(3), early]).peek()).toBe(early);
  expect(tw.splitPath("a/b", slash)).toEqual(["a", "b"]);
});

test.each([tw.BinarySearchTree, tw.AvlTree, tw.RedBlackTree, tw.BTree, tw.Trie])(
  "%o prints a circle once",
  (Collection) => {
    const map = new Collection();
    const heap = new tw.Heap([map], () => 0);
    map.set("self", map).set("heap", heap);
    const printed = inspect(map, { depth: null });
    expect([printed.match(/Circular/g).length, printed.match(/Heap/g).length]).toEqual([2, 1]);
  },
);
