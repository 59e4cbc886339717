import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal, forest, forests, kids, naturals, show, tree } from "../support/trees.js";

const { completeTree, createNode, fromJSON, fromNested, toNested, unfold } = tw;

describe("unfold", () => {
  test("holds the items themselves, and asks for children once each, in pre-order", () => {
    const source = tree("r(a(b),c)");
    const asked = [];
    const root = unfold(source, (item) => (asked.push(item.value), kids(item)));
    expect([root.value === source, show(root, (item) => item.value)]).toEqual([true, "r(a(b),c)"]);
    expect(asked).toEqual(["r", "a", "b", "c"]);
  });

  test("takes any iterable, passes over null, and stops at maxDepth", () => {
    const doubles = (n) => new Set([2 * n, null, undefined, 2 * n + 1]);
    expect(show(unfold(1, doubles, { maxDepth: 2 }))).toBe("1(2(4,5),3(6,7))");
    expect(show(unfold(0, () => [0], { maxDepth: 2 }))).toBe("0(0(0))");
  });

  test("ends an endless source with limit", () => {
    expect(tw.size(unfold(0, (n) => (n < 2 ? [n + 1] : null), { maxNodes: 3 }))).toBe(3);
    expectRefusal(() => unfold(0, (n) => [n + 1], { maxNodes: 3 }), "limit", "3 nodes", "maxNodes");
    expectRefusal(() => unfold(0, naturals, { maxNodes: 100 }), "limit");
    expectRefusal(() => unfold(0, () => [], { maxNodes: NaN }), "invalid", "maxNodes");
  });

  test("finds a loop of any length at any depth, past side branches", () => {
    fc.assert(
      fc.property(fc.nat(40), fc.nat(40), (lead, extra) => {
        const shared = { next: [] };
        const items = Array.from({ length: lead + extra + 1 }, () => ({ next: [shared] }));
        items.forEach((item, at) => item.next.push(items[at + 1] ?? shared));
        expect(tw.leaves(unfold(items[0], (item) => item.next)).length).toBe(items.length + 1);
        items.at(-1).next.push(items[lead]);
        expectRefusal(() => unfold(items[0], (item) => item.next, { maxNodes: 1000 }), "cycle");
      }),
    );
  });

  test.each([["abc"], [5], [false], [{}]])("refuses %o as children", (children) => {
    expectRefusal(() => unfold(1, () => children), "invalid", "list");
  });
});

describe("fromNested and toNested", () => {
  const data = Object.freeze({
    name: "r",
    children: [{ name: "empty", children: [] }, { name: "none", children: null }, { name: "file" }],
  });

  test("values lose the children key, unless the list is empty or null", () => {
    const [root] = fromNested(data);
    expect([...tw.preOrder(root)].map((node) => node.value)).toStrictEqual([
      { name: "r" },
      ...data.children,
    ]);
    expect(root.lastChild.value).not.toBe(data.children[2]);
    expect(toNested(root)).toStrictEqual(data);
  });

  test("an empty folder that gains a child lists it, and the value stays as it was", () => {
    const [folder] = fromNested({ children: [] });
    tw.addChild(folder, { name: "new" });
    expect([toNested(folder), folder.value]).toEqual([
      { children: [{ name: "new" }] },
      { children: [] },
    ]);
  });

  test("emptyLists gives all leaves a list, or those that pass", () => {
    const [root] = fromNested({ children: [{ folder: true, children: [{}] }, { children: null }] });
    tw.removeChildren(root.firstChild);
    const leavesOf = (emptyLists) => toNested(root, { emptyLists }).children;
    expect(leavesOf(false)).toEqual([{ folder: true }, { children: null }]);
    expect(leavesOf(true)).toEqual([{ folder: true, children: [] }, { children: [] }]);
    expect(leavesOf((node) => node.value.folder)).toEqual([
      { folder: true, children: [] },
      { children: null },
    ]);
    expectRefusal(() => leavesOf("yes"), "invalid", "emptyLists");
  });

  test("a list of nothing but null counts as empty", () => {
    expect(toNested(fromNested({ children: [null] }))).toEqual([{ children: [] }]);
  });

  test.each(["items", "constructor", "__proto__"])("round trip under the key %s", (children) => {
    fc.assert(
      fc.property(forests(), (text) => {
        const nested = toNested(
          tw.mapTree(forest(text), ({ value }) => ({ value })),
          { children },
        );
        const roots = fromNested(JSON.parse(JSON.stringify(nested)), { children });
        expect(show(roots, (value) => Object.values(value).join("+"))).toBe(text);
      }),
    );
  });

  test.each(["Children", "CHILDREN"])("names the near spelling %s", (name) => {
    expectRefusal(() => fromNested([{}, { [name]: [{}] }]), "invalid", `Set children to "${name}"`);
  });

  test("names a near spelling of your own key", () => {
    expectRefusal(
      () => fromNested({ subitems: [{}] }, { children: "subItems" }),
      "invalid",
      '"subitems"',
    );
  });

  test.each([
    { items: [{}] },
    { _children: [{}] },
    { childItems: [{}] },
    { Children: 2 },
    { Children: [] },
    { Children: ["Ann"] },
    { children: null, _children: [{}] },
  ])("%j is a lone node", (data) => expect(toNested(fromNested(data))).toEqual([data]));

  test("the advice fits children keyed by name, and a lone child", () => {
    expectRefusal(
      () => fromNested({ children: { a: {}, b: {} } }),
      "invalid",
      "unfold",
      "Object.values",
    );
    expectRefusal(() => fromNested({ children: { name: "a" } }), "invalid", "Wrap one child in []");
  });

  test("refusals", () => {
    const loop = { children: [] };
    loop.children.push({ children: [loop] });
    expectRefusal(() => fromNested(loop), "cycle");
    expectRefusal(() => fromNested({ children: "abc" }), "invalid", '"abc"');
    expectRefusal(() => fromNested({ children: [1] }), "invalid", "plain object, not 1", "unfold");
    expectRefusal(() => fromNested([null]), "invalid", "null");
    expectRefusal(() => fromNested(new Set([{}])), "invalid", "plain object");
    expectRefusal(() => fromNested({}, { children: () => [] }), "invalid", "unfold");
    expectRefusal(() => fromNested([{}, {}, {}], { maxNodes: 2 }), "limit");
    for (const value of ["a", null, [1], new Date()]) {
      expectRefusal(() => toNested(createNode(value)), "invalid", "mapTree", "toJSON");
    }
  });
});

describe("fromJSON", () => {
  test("is the inverse of toJSON", () => {
    fc.assert(
      fc.property(
        forests(),
        (text) => show(fromJSON(JSON.parse(JSON.stringify(forest(text))))) === text,
      ),
    );
  });

  test("gives back an undefined value, which JSON leaves out", () => {
    const text = JSON.stringify(createNode(undefined, [createNode(null), createNode(undefined)]));
    expect(show(fromJSON(JSON.parse(text)))).toBe("undefined(null,undefined)");
  });

  test.each([
    ['{"value":1}', "Parse JSON text first"],
    ["x".repeat(500), `"${"x".repeat(200)}…"`],
    [null, "null"],
    [{ name: "r" }, 'a field "name"'],
    [{ value: 1, children: {} }, "as its children"],
    [{ value: 1, children: [{ value: 2 }, null] }, "null as child 1"],
  ])("refuses bad shape %#", (data, part) => expectRefusal(() => fromJSON(data), "invalid", part));
});

test("completeTree fills level by level", () => {
  expect(show(completeTree([1, 2, 3, 4, 5, 6]))).toBe("1(2(4,5),3(6))");
  expect(show(completeTree("abcde", { arity: 3 }))).toBe("a(b(e),c,d)");
  expect(show(completeTree([1, null, 3], { arity: 1 }))).toBe("1(null(3))");
  expect(completeTree([])).toBe(null);
  expectRefusal(() => completeTree([1], { arity: 0 }), "invalid", "arity");
  expectRefusal(() => completeTree(7), "invalid", "values");
  expectRefusal(() => completeTree(naturals(), { maxNodes: 9 }), "limit");
});
