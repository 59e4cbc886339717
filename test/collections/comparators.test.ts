import compareVersions from "compare-versions";
import { describe, expect, test } from "vitest";
import { AvlTree, BinarySearchTree, BTree, Heap, RedBlackTree } from "../../src/index.js";

const MAPS = [BinarySearchTree, AvlTree, RedBlackTree, BTree];
const descending = (a, b) => b - a;

test.each(MAPS)("%o takes a comparator in place of its options", (SortedMap) => {
  expect([...new SortedMap([[1], [3], [2]], descending).keys()]).toEqual([3, 2, 1]);
});

test("so does Heap", () => expect(new Heap([1, 3, 2], descending).pop()).toBe(3));

describe("a compare property wins over calling the function", () => {
  class Version {
    static compare = descending;
  }
  const callable = Object.assign((a, b) => a - b, { compare: descending });

  test.each([Version, callable])("of %o", (options) => {
    expect([...new Heap([1, 3, 2], options).drain()]).toEqual([3, 2, 1]);
    for (const SortedMap of MAPS) {
      expect([...new SortedMap([[1], [3], [2]], options).keys()]).toEqual([3, 2, 1]);
    }
  });

  test("and the other options are read beside it", () => {
    const narrow = Object.assign(class extends Version {}, { order: 3 });
    expect(new BTree([[1], [2], [3]], narrow).height).toBe(1);
  });

  test("as for Buffer", () => {
    expect(String(new Heap([Buffer.from("b"), Buffer.from("a")], Buffer).pop())).toBe("a");
  });

  test("also where the class takes two arguments, and its compare three", () => {
    class Release {
      constructor(major, minor) {
        Object.assign(this, { major, minor });
      }
      static compare = (a, b, loose) => (loose ? 0 : b - a);
    }
    expect(new Heap([1, 3, 2], Release).pop()).toBe(3);
  });

  test("unless it is a comparator's helper, as in compare-versions 4", () => {
    const versions = ["1.10.0", "1.2.0", "1.9.0"];
    const sorted = ["1.2.0", "1.9.0", "1.10.0"];
    expect([...new Heap(versions, compareVersions).drain()]).toEqual(sorted);
    const entries = versions.map((version) => [version, true]);
    for (const SortedMap of MAPS) {
      expect([...new SortedMap(entries, compareVersions).keys()]).toEqual(sorted);
    }
  });

  test("unless it is no function", () => {
    const tagged = Object.assign((a, b) => b - a, { compare: "descending" });
    expect(new Heap([1, 3, 2], tagged).pop()).toBe(3);
  });
});

test.each(MAPS)("in %o, two dates with one time are one key", (SortedMap) => {
  const map = new SortedMap().set(new Date(5), "first").set(new Date(5), "second");
  expect([...map]).toEqual([[new Date(5), "second"]]);
});
