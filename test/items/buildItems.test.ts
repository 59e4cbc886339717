import fc from "fast-check";
import { expect, test } from "vitest";
import { buildItems, children } from "../../src/index.js";
import { allItems, items } from "../support/items.js";
import { expectRefusal, forests, naturals, tree } from "../support/trees.js";

test("each item is built from its parent's", () => {
  const routes = [{ path: "a", routes: [{ path: "b" }, null, { path: "c", routes: [] }] }];
  const built = buildItems(routes, (route, parent) => ({
    url: `${parent?.url ?? ""}/${route.path}`,
    children: route.routes,
  }));
  expect(built).toEqual([
    { url: "/a", children: [{ url: "/a/b" }, { url: "/a/c", children: [] }] },
  ]);
});

test("sources may be anything, in any iterable, under any key", () => {
  const toItem = (source) =>
    typeof source === "object"
      ? { id: source.value, kids: new Set(children(source)) }
      : { id: source };
  expect(
    buildItems([tree("r(a)"), undefined, "s", 0, false].values(), toItem, { children: "kids" }),
  ).toStrictEqual([
    { id: "r", kids: [{ id: "a", kids: [] }] },
    { id: "s" },
    { id: 0 },
    { id: false },
  ]);
});

test("it copies, in pre-order, and hands each call the copy of its parent", () => {
  fc.assert(
    fc.property(forests(), (text) => {
      const sources = items(text);
      const calls = [];
      const built = buildItems(sources, (...args) => (calls.push(args), args[0]));
      expect(built).toStrictEqual(sources);
      const copies = allItems(built);
      allItems(sources).forEach((source, at) => {
        expect(calls[at].length).toBe(2);
        expect(calls[at][0]).toBe(source);
        expect(calls[at][1]).toBe(copies.find((item) => item.children?.includes(copies[at])));
        expect(copies[at]).not.toBe(source);
      });
    }),
  );
});

test.each([1, 2, 3, 7, 40])("a loop of %i is a cycle", (length) => {
  const ring = Array.from({ length }, () => ({}));
  ring.forEach((source, at) => (source.children = [ring[(at + 1) % length]]));
  expectRefusal(() => buildItems([{ children: [ring[0]] }], (source) => source), "cycle");
});

test("a source that stands twice is no cycle", () => {
  const shared = { children: [{}] };
  expect(buildItems([shared, { children: [shared] }], (source) => source)).toEqual([
    shared,
    { children: [shared] },
  ]);
});

test.each([
  ["limit", () => buildItems([0], (n) => ({ children: [n] }), { maxNodes: 9 })],
  ["limit", () => buildItems(naturals(), () => ({}), { maxNodes: 9 })],
  ["invalid", () => buildItems("abc", () => ({}))],
  ["invalid", () => buildItems([0], () => ({ children: "abc" }))],
  ["invalid", () => buildItems([0], () => undefined)],
  ["invalid", () => buildItems([0], () => new Date())],
  ["invalid", () => buildItems([0])],
])("it refuses with %s: %s", (code, run) => expectRefusal(run, code));

test("false is an empty entry in a source's own list, and a source in a computed one", () => {
  const relabel = (menu) => ({ ...menu, label: "x" });
  const menus = [{ id: 1, children: [{ id: 2 }, false], items: [false, { id: 3 }] }];
  expect(buildItems(menus, relabel)[0].children).toEqual([{ id: 2, label: "x" }]);
  expect(buildItems(menus, relabel, { children: "items" })[0].items).toEqual([
    { id: 3, label: "x" },
  ]);
  const facet = { children: [true, false] };
  const toItem = (source) => ({ source, children: source.children });
  expect(buildItems([facet], toItem)[0].children).toEqual([{ source: true }, { source: false }]);
  const field = { values: [true, false] };
  expect(buildItems([field, false], (source) => ({ source, children: source.values }))).toEqual([
    { source: field, children: [{ source: true }, { source: false }] },
    { source: false },
  ]);
});

test("a loop of ids ends in limit, which names it", () => {
  const toItem = (id) => ({ id, children: { a: ["b"], b: ["a"] }[id] });
  expectRefusal(() => buildItems(["a"], toItem, { maxNodes: 99 }), "limit", "To rule out a loop");
});
