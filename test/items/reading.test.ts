import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, ids, items, showItems } from "../support/items.js";
import { expectRefusal, forest, forests, show } from "../support/trees.js";

const { filterItems, findItem, flattenItems, mapItems, pathToItem } = tw;
const SAMPLE = items("r(a,b(x,y)),s", ["s"]);

describe("findItem and pathToItem", () => {
  test("take an id or a test", () => {
    expect(findItem(SAMPLE, "y")).toBe(SAMPLE[0].children[1].children[1]);
    expect(findItem(SAMPLE, (item) => !item.children).id).toBe("a");
    expect(ids(pathToItem(SAMPLE, "y"))).toBe("r b y");
    expect(ids(pathToItem(SAMPLE, (item) => item.id === "s"))).toBe("s");
  });

  test.each([findItem, pathToItem])("%o gives null for what is absent", (search) => {
    expect([search(SAMPLE, "z"), search(SAMPLE, () => false), search([], 1)]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("the first in pre-order wins", () => {
    expect(ids(pathToItem(items("r(a(x)),x"), "x"))).toBe("r a x");
  });

  test.each([0, "", NaN, null, "__proto__", 1n, {}])("ids compare as Map keys: %o", (id) => {
    const data = [{ id: "0", children: [{ id: 1 }, { id }] }];
    expect(findItem(data, id)).toBe(data[0].children[1]);
    expect(tw.removeItem(data, id)).toEqual([{ id: "0", children: [{ id: 1 }] }]);
  });

  test("an item without an id is passed over, even by undefined", () => {
    const menu = [{ separator: true }, { id: 1 }];
    expect([findItem(menu, 1), findItem(menu, 2), findItem(menu, undefined)]).toEqual([
      { id: 1 },
      null,
      null,
    ]);
    expect(tw.removeItem(menu, undefined)).toBe(menu);
  });

  test("other names, and a function for the id", () => {
    const data = [{ key: 1, constructor: [{ key: 2 }] }];
    expect(findItem(data, 2, { id: "key", children: "constructor" })).toEqual({ key: 2 });
    expect(findItem(data, "#3", { id: (item) => `#${item.key}`, children: "constructor" })).toBe(
      null,
    );
  });
});

describe("flattenItems", () => {
  test("gives all that a row needs", () => {
    const [r, s] = SAMPLE;
    const [a, b] = r.children;
    expect(flattenItems(SAMPLE, { descend: (item) => item !== b })).toEqual([
      { item: r, parent: null, depth: 0, index: 0, siblingCount: 2, hasChildren: true },
      { item: a, parent: r, depth: 1, index: 0, siblingCount: 2, hasChildren: false },
      { item: b, parent: r, depth: 1, index: 1, siblingCount: 2, hasChildren: true },
      { item: s, parent: null, depth: 0, index: 1, siblingCount: 2, hasChildren: false },
    ]);
  });

  test("agrees with a walk of nodes", () => {
    fc.assert(
      fc.property(forests(), (text) => {
        const expected = [];
        const note = (node, depth) => expected.push([node.value, node.parent?.value, depth]);
        tw.walk(forest(text), note, { descend: (node) => node.value % 3 });
        const rows = flattenItems(items(text), { descend: (item) => item.id % 3 });
        expect(rows.map(({ item, parent, depth }) => [item.id, parent?.id, depth])).toEqual(
          expected,
        );
      }),
    );
  });
});

describe("filterItems", () => {
  test("keeps matches with their ancestors", () => {
    const isB = (item) => item.id === "b";
    expect(showItems(filterItems(SAMPLE, isB), true)).toBe("r(b())");
    expect(showItems(filterItems(SAMPLE, isB, { keepDescendants: true }))).toBe("r(b(x,y))");
    expect(filterItems(SAMPLE, () => false)).toEqual([]);
    expect(filterItems(SAMPLE, () => true)).toBe(SAMPLE);
  });

  test("agrees with filterTree, tests the same items, and copies only what loses something", () => {
    fc.assert(
      fc.property(forests(), fc.boolean(), fc.nat(3), (text, keepDescendants, rest) => {
        const [asked, expected] = [[], []];
        const matches = (log, id) => log.push(id) && id % 4 !== rest;
        const data = items(text);
        const kept = filterItems(data, ({ id }) => matches(asked, id), { keepDescendants });
        const copy = tw.filterTree(forest(text), ({ value }) => matches(expected, value), {
          keepDescendants,
        });
        expect([showItems(kept), asked]).toEqual([show(copy), expected]);
        for (const item of allItems(kept)) {
          const original = findItem(data, item.id);
          expect(item === original).toBe(showItems([item]) === showItems([original]));
        }
      }),
    );
  });
});

describe("mapItems", () => {
  test("goes leaves first, and tells no list from an empty one", () => {
    const calls = [];
    const results = mapItems(SAMPLE, ({ id }, children) => (calls.push([id, children]), id));
    expect(results).toEqual(["r", "s"]);
    expect(calls).toEqual([
      ["a", undefined],
      ["x", undefined],
      ["y", undefined],
      ["b", ["x", "y"]],
      ["r", ["a", "b"]],
      ["s", []],
    ]);
  });

  test("can write any forest back", () => {
    const write = ({ id }, parts) => (parts ? `${id}(${parts})` : id);
    fc.assert(fc.property(forests(), (text) => mapItems(items(text), write).join() === text));
  });
});

test("functions that take no id ask for none", () => {
  const data = [{ name: "r", children: [{ name: "a", children: null }] }];
  const isA = (item) => item.name === "a";
  expect([findItem(data, isA).name, pathToItem(data, isA).length]).toEqual(["a", 2]);
  expect([flattenItems(data).length, filterItems(data, isA)]).toEqual([2, data]);
  expect(mapItems(data, (item) => item.name)).toEqual(["r"]);
});

test("items from another realm are plain", () => {
  const data = runInNewContext("[{ id: 1, children: [{ id: 2 }] }]");
  expect(tw.removeItem(data, 2)).toEqual([{ id: 1, children: [] }]);
});

const BY_ID = {
  findItem: (data, options?) => findItem(data, "z", options),
  pathToItem: (data, options?) => pathToItem(data, "z", options),
  locateItem: (data, options?) => tw.locateItem(data, "z", options),
  updateItem: (data, options?) => tw.updateItem(data, "z", (item) => item, options),
  insertItem: (data, options?) => tw.insertItem(data, { id: "z" }, { parent: null }, options),
  removeItem: (data, options?) => tw.removeItem(data, "z", options),
  moveItem: (data, options?) => tw.moveItem(data, "z", { parent: null }, options),
  checkStates: (data, options?) => tw.checkStates(data, [], options),
  setChecked: (data, options?) => tw.setChecked(data, [], "z", true, options),
};
const CALLS = {
  ...BY_ID,
  flattenItems,
  filterItems: (data, options?) => filterItems(data, () => true, options),
  mapItems: (data, options?) => mapItems(data, () => 0, options),
};

test.each(Object.entries(CALLS))("%s refuses what is no tree of items", (_, call) => {
  expectRefusal(() => call({ id: 1 }), "invalid", "Wrap one root in []");
  expectRefusal(() => call(undefined), "invalid", "must be an array, not undefined");
  expectRefusal(() => call([{ id: 1, children: {} }]), "invalid", "children of the item 1");
  expectRefusal(() => call([{ children: "ab" }]), "invalid", "item");
  expectRefusal(() => call([{ id: 1, children: [0] }]), "invalid", "Entry 0 of the item 1");
  expectRefusal(() => call([{ id: 1 }, [{ id: 2 }]]), "invalid", "Entry 1 of the roots");
  expectRefusal(() => call([], { children: () => [] }), "invalid", "property name");
  for (const length of [1, 2, 7]) {
    const ring = Array.from({ length }, (_, id) => ({ id, children: [{ id: `leaf${id}` }] }));
    ring.forEach((item, at) => item.children.push(ring[(at + 1) % length]));
    expectRefusal(() => call([{ id: "top", children: [ring[0]] }]), "cycle");
  }
});

test.each(Object.entries(BY_ID))("%s refuses items that have no ids", (_, call) => {
  expectRefusal(() => call([{ key: 1, name: "a" }]), "invalid", "no id", '"key", "name"');
  expectRefusal(() => call([{}]), "invalid", "no id", "none");
});
