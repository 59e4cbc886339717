import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../src/index.js";
import { expectRefusal } from "../support/trees.js";

const subtract = (a, b) => a - b;

test("spreading leaves it alone, and drain empties it in order", () => {
  const items = Object.freeze(["2", "11", "1z"]);
  const heap = new Heap(items);
  expect([[...heap].sort(), [...heap].length]).toEqual([["11", "1z", "2"], 3]);
  expect([...heap.push("0").drain()]).toEqual(["0", "11", "1z", "2"]);
  expect([heap.size, heap.peek(), heap.pop()]).toEqual([0, undefined, undefined]);
  heap.push("a").clear();
  expect(heap.size).toBe(0);
});

test("drain meets what is pushed meanwhile, and undefined can be an item", () => {
  const heap = new Heap([undefined, 1], { compare: (a = 0, b = 0) => a - b });
  const drained = [];
  for (const item of heap.drain()) if (drained.push(item) === 1) heap.push(2);
  expect(drained).toEqual([undefined, 1, 2]);
});

test("agrees with a sorted array", () => {
  const edits = fc.array(
    fc.tuple(fc.constantFrom("push", "push", "pop", "pop", "remove"), fc.nat(20)),
    { size: "medium" },
  );
  fc.assert(
    fc.property(fc.array(fc.nat(20), { size: "medium" }), edits, (items, script) => {
      const heap = new Heap(items);
      let model = items.toSorted(subtract);
      for (const [edit, n] of script) {
        if (edit === "pop") expect(heap.pop()).toBe(model.shift());
        else if (edit === "push") model = (heap.push(n), [...model, n].sort(subtract));
        else
          expect(heap.remove((item) => item === n)).toBe(
            model.length - (model = model.filter((item) => item !== n)).length,
          );
        expect([heap.size, heap.peek()]).toEqual([model.length, model[0]]);
        expect([...heap].every((item, at, all) => at === 0 || all[(at - 1) >> 1] <= item)).toBe(
          true,
        );
      }
      expect([...heap.drain()]).toEqual(model);
    }),
  );
});

test("is built with fewer than 3 comparisons an item", () => {
  let calls = 0;
  const heap = new Heap(Array(10_000).keys(), { compare: (a, b) => (calls++, b - a) });
  expect([heap.peek(), calls < 30_000]).toEqual([9999, true]);
});

test("items without an order are invalid, already as the first", () => {
  expectRefusal(() => new Heap([{}]), "invalid", "compare");
  expectRefusal(() => new Heap().push(NaN), "invalid", "NaN");
  expectRefusal(() => new Heap([1]).push("1"), "invalid", '"1"');
  expectRefusal(() => new Heap(["a", "b"], { compare: subtract }), "invalid");
  expectRefusal(() => new Heap(subtract), "invalid", "items");
  expect([...new Heap([Infinity, 1, Infinity], { compare: subtract }).drain()]).toEqual([
    1,
    Infinity,
    Infinity,
  ]);
});

test("a comparator that throws halfway changes nothing", () => {
  let fuse = Infinity;
  const compare = (a, b) => {
    if (fuse-- === 0) throw new Error("mine");
    return a - b;
  };
  const heap = new Heap(Array(100).keys(), { compare });
  const before = [...heap];
  for (const edit of [() => heap.push(-1), () => heap.pop(), () => heap.remove((n) => n === 3)]) {
    for (const calls of [0, 2, 5]) {
      fuse = calls;
      expect(edit).toThrow("mine");
      expect([...heap]).toEqual(before);
    }
  }
});
