import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { ids } from "../support/items.js";
import { linked } from "../support/stores.js";
import { expectRefusal } from "../support/trees.js";

/** The roots and the options for a store with these lists. */
function reading(top, lists) {
  const { table } = linked(top, lists);
  const calls = [];
  const getChildren = (record) => {
    calls.push(record.id);
    return record.kids?.map((id) => table[id]);
  };
  return { roots: top.map((id) => table[id]), getChildren, calls };
}

const READERS = Object.entries({
  findItem: (roots, options) => tw.findItem(roots, "none", options),
  pathToItem: (roots, options) => tw.pathToItem(roots, () => false, options),
  locateItem: (roots, options) => tw.locateItem(roots, "none", options),
  flattenItems: (roots, options) => tw.flattenItems(roots, options),
  mapItems: (roots, options) => tw.mapItems(roots, () => 0, options),
  checkStates: (roots, options) => tw.checkStates(roots, [], options),
  setChecked: (roots, options) => tw.setChecked(roots, [], () => false, true, options),
});

describe.each(READERS)("%s", (_, read) => {
  test("asks once for each item's children, and counts each visit", () => {
    const { roots, getChildren, calls } = reading(["r"], {
      r: ["a", "b"],
      a: ["c"],
      b: ["c"],
      c: ["d"],
      d: null,
    });
    read(roots, { getChildren, maxNodes: 6 });
    expect(calls).toEqual(["r", "a", "c", "d", "b"]);
    expectRefusal(() => read(roots, { getChildren, maxNodes: 5 }), "limit", "maxNodes");
  });

  test("finds a loop before it has gone round twice", () => {
    const { roots, getChildren } = reading(["r"], { r: ["a"], a: ["b"], b: ["a"] });
    expectRefusal(() => read(roots, { getChildren, maxNodes: 3 }), "cycle", 'the item "a"');
  });

  test("ends fresh objects with limit", () => {
    const getChildren = ({ id }) => [{ id: id + 1 }];
    expectRefusal(() => read([{ id: 0 }], { getChildren, maxNodes: 50 }), "limit", "loop");
  });

  test.each([
    [{ getChildren: "kids" }, "getChildren must be a function"],
    [{ getChildren: () => "ab" }, 'gave "ab" for the item 1'],
    [{ getChildren: async () => [] }, "cannot be async"],
    [{ getChildren: () => [null, "b"] }, "Entry 1 that getChildren gave for the item 1"],
    [{ getChildren: () => [], maxNodes: -1 }, "maxNodes"],
    [{ children: () => [] }, "use getChildren"],
  ])("refuses %o", (options, part) => {
    expectRefusal(() => read([{ id: 1 }], options), "invalid", part);
  });
});

test("an item under two parents is visited twice", () => {
  const { roots, getChildren } = reading(["a", "b"], { a: ["c"], b: ["c"], c: [] });
  expect(ids(tw.flattenItems(roots, { getChildren }).map((row) => row.item))).toBe("a c b c");
});

test("a child that is not loaded is an empty entry", () => {
  const { roots, getChildren } = reading(["r", "s"], { r: ["late", "a"], a: [], s: ["later"] });
  const rows = tw.flattenItems(roots, { getChildren });
  expect(rows.map((row) => [row.item.id, row.index, row.siblingCount, row.hasChildren])).toEqual([
    ["r", 0, 2, true],
    ["a", 0, 1, false],
    ["s", 1, 2, false],
  ]);
});

test("it replaces children, and may give any iterable or false", () => {
  const root = { id: 1, children: [{ id: 9 }] };
  const getChildren = ({ id }) => id === 1 && new Set([{ id: 2 }, false, { id: 3 }]).values();
  const toResult = ({ id }, below) => [id, below];
  expect(tw.mapItems([root], toResult, { getChildren, children: "children" })).toEqual([
    [
      1,
      [
        [2, undefined],
        [3, undefined],
      ],
    ],
  ]);
});

test("without it, maxNodes means nothing", () => {
  const roots = [{ id: 1, children: [{ id: 2 }] }];
  expect(tw.findItem(roots, 2, { getChildren: undefined, maxNodes: 0 })).toEqual({ id: 2 });
});

test("the edits point to the store functions", () => {
  const options = { getChildren: () => [] };
  for (const edit of [
    () => tw.updateItem([], 1, (item) => item, options),
    () => tw.insertItem([], { id: 1 }, { parent: null }, options),
    () => tw.moveItem([], 1, { parent: null }, options),
    () => tw.removeItem([], 1, options),
    () => tw.filterItems([], () => true, options),
    () => tw.buildItems([], (item) => item, options),
  ]) {
    expectRefusal(edit, "invalid", "moveRecord");
  }
});

test("an edit goes by children, where shared options have both", () => {
  const shared = { children: "items", getChildren: (item) => item.items };
  expect(tw.removeItem([{ id: 1, items: [{ id: 2 }] }], 2, shared)).toEqual([{ id: 1, items: [] }]);
});

test("a list of ids points to getChildren", () => {
  expectRefusal(() => tw.findItem([{ id: 1, children: [2] }], 2), "invalid", "getChildren");
  expectRefusal(() => tw.findItem([1], 2), "invalid", "look it up first");
});
