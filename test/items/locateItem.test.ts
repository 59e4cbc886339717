import fc from "fast-check";
import { expect, test } from "vitest";
import { findItem, flattenItems, locateItem, moveItem, pathToItem } from "../../src/index.js";
import { items } from "../support/items.js";
import { forests } from "../support/trees.js";

test("it gives an item's parent, neighbours and indexes", () => {
  const data = items("q,r(a,b(x,y),c)");
  const [q, r] = data;
  const [a, b, c] = r.children;
  expect(locateItem(data, "b")).toStrictEqual({
    item: b,
    parent: r,
    previousSibling: a,
    nextSibling: c,
    index: 1,
    indexPath: [1, 1],
  });
  expect(locateItem(data, (item) => item === q)).toStrictEqual({
    item: q,
    parent: null,
    previousSibling: null,
    nextSibling: r,
    index: 0,
    indexPath: [0],
  });
  expect([locateItem(data, "z"), locateItem([], "z")]).toEqual([null, null]);
});

test("an empty entry is no sibling, and an item without an id is one", () => {
  const line = { separator: true };
  // eslint-disable-next-line no-sparse-arrays
  const menu = [null, { key: "file", items: [false, line, , { key: "quit" }, undefined] }];
  expect(locateItem(menu, "quit", { id: "key", children: "items" })).toMatchObject({
    previousSibling: line,
    nextSibling: null,
    index: 1,
    indexPath: [0, 1],
  });
});

test("one object in two places is located at the first", () => {
  const twice = { id: "t" };
  expect(locateItem([{ id: "a" }, twice, twice], "t")).toMatchObject({
    nextSibling: twice,
    indexPath: [1],
  });
});

test("it agrees with findItem, flattenItems and Place", () => {
  const padded = (list) =>
    list.flatMap((item) => [null, { ...item, children: item.children && padded(item.children) }]);
  fc.assert(
    fc.property(forests(), (text) => {
      const data = padded(items(text));
      const rows = flattenItems(data);
      const indexOf = (item) => rows.find((row) => row.item === item).index;
      for (const { item, parent, index } of rows) {
        const beside = (at) => rows.find((row) => row.parent === parent && row.index === at);
        const found = locateItem(data, item.id);
        expect(found.item).toBe(findItem(data, item.id));
        expect(found.parent).toBe(parent);
        expect(found.previousSibling).toBe(beside(index - 1)?.item ?? null);
        expect(found.nextSibling).toBe(beside(index + 1)?.item ?? null);
        expect(found.indexPath).toEqual(pathToItem(data, item.id).map(indexOf));
        const place = { parent: parent?.id ?? null, index: found.index };
        expect(moveItem(data, item.id, place)).toBe(data);
      }
    }),
  );
});
