import assert from "node:assert/strict";
import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  AvlTree,
  BinarySearchTree,
  BTree,
  inOrder,
  preOrder,
  RedBlackTree,
  render,
} from "../../src/index.js";
import { expectRefusal, show, values } from "../support/trees.js";
import { checkAvl, checkBTree, checkRedBlack, checkSearchTree } from "./invariants.js";

const pairs = (keys) => keys.map((key) => [key, `${key}!`]);
const subtract = (a, b) => a - b;

describe.each([
  ["BinarySearchTree", BinarySearchTree, undefined, checkSearchTree],
  ["AvlTree", AvlTree, undefined, checkAvl],
  ["RedBlackTree", RedBlackTree, undefined, checkRedBlack],
  ...[3, 4, 5, undefined].map((order) => [
    `BTree of order ${order}`,
    BTree,
    order,
    (map) => checkBTree(map, order ?? 64),
  ]),
])("%s", (_, Structure, order, check) => {
  const make = (keys = [], compare?) => new Structure(pairs(keys), { order, compare });

  test("agrees with a sorted array, and keeps its invariants, at every step", () => {
    const keys = (max) =>
      fc.array(fc.tuple(fc.nat(max), fc.nat(9)), { maxLength: 2 * max, size: "max" });
    fc.assert(
      fc.property(fc.oneof(keys(20), keys(250)), (script) => {
        const map = make();
        let model = [];
        const step = (key, value, isSet) => {
          const rest = model.filter(([other]) => other !== key);
          if (isSet) assert.equal(map.set(key, value), map);
          else assert.equal(map.delete(key), rest.length < model.length);
          model = isSet ? [...rest, [key, value]].sort(([a], [b]) => a - b) : rest;
          assert.deepEqual([map.size, map.height, map.has(key)], [model.length, check(map), isSet]);
          assert.equal(map.get(key), isSet ? value : undefined);
          assert.equal([...map].join(), model.join());
        };
        for (const [key, dice] of script) step(key, dice, dice < 8);
        for (const [key] of script) step(key, 0, false);
      }),
      { numRuns: 40 },
    );
  });

  const keySets = fc.uniqueArray(fc.nat(300), { maxLength: 150, size: "max" });

  test("bounds, ranks and ranges agree with a sorted array", () => {
    const bound = fc.integer({ min: -1, max: 301 });
    const flag = fc.boolean();
    const ranges = fc.record(
      { from: bound, to: bound, includeFrom: flag, includeTo: flag, reverse: flag },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(keySets, bound, ranges, (keys, key, range) => {
        const map = make(keys);
        const model = pairs(keys.toSorted(subtract));
        const { from = -9, to = 999, includeFrom = true, includeTo = false, reverse } = range;
        const within = model.filter(
          ([k]) => (k > from || (includeFrom && k === from)) && (k < to || (includeTo && k === to)),
        );
        expect([...map.range(range)]).toEqual(reverse ? within.reverse() : within);
        expect([map.floor(key), map.lower(key), map.ceiling(key), map.higher(key)]).toEqual([
          model.findLast(([k]) => k <= key),
          model.findLast(([k]) => k < key),
          model.find(([k]) => k >= key),
          model.find(([k]) => k > key),
        ]);
        expect([map.rank(key), map.at(key - 150)]).toEqual([
          keys.filter((k) => k < key).length,
          model.at(key - 150),
        ]);
      }),
    );
  });

  test("iteration goes on from the last key, whatever is edited meanwhile", () => {
    const edits = fc.array(
      fc.tuple(fc.constantFrom("set", "delete", "has"), fc.integer({ min: -4, max: 4 })),
      { size: "medium" },
    );
    fc.assert(
      fc.property(keySets, edits, fc.boolean(), (keys, script, reverse) => {
        const [map, model] = [make(keys), new Map(pairs(keys))];
        const after = (last) =>
          [...model]
            .filter(([k]) => (reverse ? k < last : k > last))
            .sort(([a], [b]) => a - b)
            .at(reverse ? -1 : 0);
        let last = reverse ? Infinity : -Infinity;
        let step = 0;
        for (const entry of map.range({ reverse })) {
          assert.deepEqual(entry, after(last));
          [last] = entry;
          const [edit, offset] = script[step++] ?? ["has", 0];
          for (const target of [map, model]) target[edit](last + offset, "new");
        }
        expect(after(last)).toBeUndefined();
      }),
      { numRuns: 50 },
    );
  });

  test.each([0, 1, 2, 3])("holds %i entries, in both directions", (size) => {
    const keys = [1, 2, 3].slice(0, size);
    for (const map of [make(keys), make(keys.toReversed())]) {
      expect([[...map.keys()], [...map.values()], [...map.entries()]]).toEqual([
        keys,
        keys.map((k) => `${k}!`),
        pairs(keys),
      ]);
      expect([...map.range({ reverse: true })]).toEqual(pairs(keys).reverse());
      expect([map.min(), map.max(), map.toTree() === null]).toEqual([
        pairs(keys)[0],
        pairs(keys).at(-1),
        size === 0,
      ]);
    }
  });

  test("behaves as Map does", () => {
    const map = new Structure().set(1, undefined).set(2, "b");
    expect([map.has(1), map.get(1), map.size]).toEqual([true, undefined, 2]);
    const calls = [];
    map.forEach(function (value, key, self) {
      this.push([value, key, self === map]);
    }, calls);
    expect(calls).toEqual([
      [undefined, 1, true],
      ["b", 2, true],
    ]);
    const keys = map.keys();
    expect(keys.next()).toEqual({ value: 1, done: false });
    map.clear();
    expect([keys.next().done, map.size, map.height]).toEqual([true, 0, -1]);
    map.set(3, "c");
    expect(keys.next().done).toBe(true);
  });

  test.each([
    [["11", "1z", "2", "B", "a"]],
    [[-Infinity, -1, 0.5, Infinity]],
    [[-1n, 2n, 10n]],
    [[new Date(-5), new Date(0), new Date(7)]],
  ])("orders %o by default", (keys) => {
    expect([...make([...keys.toReversed(), ...structuredClone(keys)]).keys()]).toEqual(keys);
  });

  test.each([
    [[NaN]],
    [[new Date(NaN)]],
    [[{}]],
    [[null]],
    [[undefined]],
    [[true]],
    [[1, "1"]],
    [[1, 2n]],
    [[1, NaN]],
    [[new Date(1), 1]],
  ])("has no default order for %o", (keys) =>
    expectRefusal(() => make(keys), "invalid", "compare"),
  );

  test("a comparator must give a number, unless the keys are identical", () => {
    expect([...make([Infinity, 1, Infinity], subtract).keys()]).toEqual([1, Infinity]);
    expectRefusal(() => make(["a", "b"], subtract), "invalid", '"b" and "a"');
    expectRefusal(() => make([NaN], subtract), "invalid", "NaN");
    expectRefusal(() => make([1, 2], (a, b) => a > b), "invalid", "returns a number");
    expectRefusal(() => new Structure([1]), "invalid", "[key, value]");
    expectRefusal(() => make().at(0.5), "invalid", "0.5");
  });

  test("a comparator that throws halfway changes nothing", () => {
    let fuse = Infinity;
    const failure = new Error("mine");
    const compare = (a, b) => {
      if (fuse-- === 0) throw failure;
      return a - b;
    };
    const map = make(
      Array.from({ length: 100 }, (_, n) => (n * 37) % 100),
      compare,
    );
    const before = JSON.stringify([map.toTree(), [...map]]);
    for (const edit of [() => map.set(98.5, ""), () => map.delete(98)]) {
      for (const calls of [0, 1, 2]) {
        fuse = calls;
        expect(edit).toThrow(failure);
        expect([JSON.stringify([map.toTree(), [...map]]), check(map)]).toEqual([
          before,
          map.height,
        ]);
      }
    }
  });

  test("works inside Vue's reactive()", () => {
    const map = reactive(make());
    for (let n = 0; n < 40; n++) map.set((n * 7) % 40, n).delete(n - 20);
    expect([map.height, map.size]).toEqual([check(map), [...map].length]);
  });
});

test("BinarySearchTree: a known answer", () => {
  const map = new BinarySearchTree(pairs([50, 30, 70, 20, 40, 60, 80]));
  expect([map.height, map.delete(30)]).toEqual([2, true]);
  expect(values(preOrder(map.toTree()))).toBe("50 40 20 70 60 80");
});

test("AvlTree: a known answer", () => {
  const map = new AvlTree(pairs([9, 5, 10, 0, 6, 11, -1, 1, 2]));
  const keys = () => values([...preOrder(map.toTree())].filter((node) => node.value !== null));
  expect(keys()).toBe("9 1 0 -1 5 2 6 10 11");
  map.delete(10);
  expect(keys()).toBe("1 0 -1 9 5 2 6 11");
});

test("toTree shows the real shape", () => {
  const binary = new RedBlackTree(pairs([1, 2, 3, 4])).toTree();
  expect([show(binary), values(inOrder(binary))]).toEqual(["2(1,3(null,4))", "1 2  3 4"]);
  expect(
    show(new BTree(pairs([1, 2, 3, 4, 5, 6]), { order: 3 }).toTree(), (keys) => keys.join(" ")),
  ).toBe("2 4(1,3,5 6)");
});

test("a BTree's shape draws with the default label, and an empty one has none", () => {
  expect(render(new BTree(pairs([30, 10, 50, 20]), { order: 3 }).toTree())).toBe(
    "[30]\n├── [10,20]\n└── [50]",
  );
  expect(new BTree().toTree()).toBe(null);
});

test.each([2, 3.5, Infinity, "8"])("BTree refuses the order %o", (order) => {
  expectRefusal(() => new BTree([], { order }), "invalid", "order");
});
