// What may stand for an id, and items that have none.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { ids, items, showItems } from "../support/items.js";
import { expectRefusal, forests } from "../support/trees.js";

const among = (text) => (item) => text.includes(item.id);

describe("a test", () => {
  const tree = items("a(b(c),d),e(f)");

  test("updates the first match", () => {
    expect(showItems(tw.updateItem(tree, among("df"), () => ({ id: "x" })))).toBe("a(b(c),x),e(f)");
    expect(tw.updateItem(tree, among("z"), () => ({}))).toBe(tree);
  });

  test("removes, moves and checks every match, and gets only items outside a match", () => {
    const calls = [];
    const matches = (...args) => calls.push(args) && among("bcf")(args[0]);
    expect(showItems(tw.removeItem(tree, matches), true)).toBe("a(d),e()");
    expect(ids(calls.flat())).toBe("a b d e f");
    expect(showItems(tw.moveItem(tree, matches, { before: "a" }))).toBe("b(c),f,a(d),e");
    expect([...tw.setChecked(tree, [], matches, true)]).toEqual(["c", "f"]);
    expect(tw.removeItem(tree, among("z"))).toBe(tree);
  });

  test("needs no ids", () => {
    expect(tw.removeItem([{ n: 1 }, { n: 2 }], (item) => item.n === 1)).toEqual([{ n: 2 }]);
  });

  test("is an id where the ids are functions", () => {
    const [Home, About, Gone] = [() => "home", () => "about", () => "gone"];
    const routes = [{ id: Home }, { id: About }];
    expect(tw.removeItem(routes, About)).toEqual([{ id: Home }]);
    expect(tw.removeItem(routes, Gone)).toBe(routes);
    expect(tw.updateItem(routes, About, () => ({ id: 1 }))).toEqual([{ id: Home }, { id: 1 }]);
  });

  test("removes what recursion does", () => {
    fc.assert(
      fc.property(forests(), fc.integer({ min: 2, max: 5 }), (text, every) => {
        const goes = (item) => item.id % every === 1;
        const without = (list) =>
          list
            .filter((item) => !goes(item))
            .map((item) => (item.children ? { ...item, children: without(item.children) } : item));
        expect(tw.removeItem(items(text), goes)).toStrictEqual(without(items(text)));
      }),
    );
  });
});

test("an iterator is several ids, and a Buffer or an array that is an id is one", () => {
  const tree = items("a(b,c),d");
  const keys = () => new Map([["b"], ["d"]]).keys();
  expect(showItems(tw.removeItem(tree, keys()))).toBe("a(c)");
  expect(showItems(tw.moveItem(tree, keys(), { before: "a" }))).toBe("b,d,a(c)");
  expect([...tw.setChecked(tree, [], keys(), true)]).toEqual(["b", "d"]);
  const [buffer, path] = [Buffer.from([1]), ["x", "y"]];
  expect(tw.removeItem([{ id: 1 }, { id: buffer }], buffer)).toEqual([{ id: 1 }]);
  expect([...tw.setChecked([{ id: path }], [], path, true)]).toEqual([path]);
});

test("insertItem takes an array, all or nothing", () => {
  const tree = items("a,b");
  expect(showItems(tw.insertItem(tree, [...items("x(y),z"), false], { after: "a" }))).toBe(
    "a,x(y),z,b",
  );
  expect(tw.insertItem(tree, [], { parent: "a" })).toBe(tree);
  expectRefusal(() => tw.insertItem(tree, items("x,x"), { after: "a" }), "duplicate-id");
  expectRefusal(() => tw.insertItem(tree, [[{ id: "x" }]], { after: "a" }), "invalid");
});

test("an object that stands twice is taken out by position", () => {
  const s = { id: 0 };
  expect(showItems(tw.moveItem([s, { id: 1 }, s], 0, { after: 1 }))).toBe("1,0,0");
  expect(showItems(tw.removeItem([s, { id: 1 }, s], 0))).toBe("1,0");
  const [folder] = items("f(x,y)");
  expect(showItems(tw.removeItem([folder, folder], among("x")))).toBe("f(y),f(y)");
  expect(showItems(tw.moveItem([folder, folder], among("x"), { parent: null }))).toBe(
    "f(y),f(y),x,x",
  );
  expect([...tw.setChecked([s, s], [0], 0, false)]).toEqual([]);
});

describe("an item without an id", () => {
  const line = { type: "separator" };
  const group = { type: "group", children: [{ id: "b" }] };
  const menu = [
    { id: "p", children: [{ id: "a" }, line, group] },
    line,
    { id: "q", children: [line] },
  ];

  test("has no checkbox, and only its children count", () => {
    const states = (checked) => Object.fromEntries(tw.checkStates(menu, checked));
    expect(states(["a"])).toEqual({ p: "mixed", a: true, b: false, q: false });
    expect(states(["a", "b", "q"])).toEqual({ p: true, a: true, b: true, q: true });
    expect([...tw.setChecked(menu, [], ["p", "q"], "toggle")]).toEqual(["a", "b", "q"]);
    expect([...tw.setChecked(menu, ["p"], "b", false)]).toEqual(["a"]);
  });

  test("can be inserted, more than once", () => {
    expect(tw.insertItem([{ id: 1 }, line], [line, line], { before: 1 })).toEqual([
      line,
      line,
      { id: 1 },
      line,
    ]);
  });
});
