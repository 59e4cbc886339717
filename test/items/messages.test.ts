// Each test does what a message advises, and gets the right tree.
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { items, showItems } from "../support/items.js";
import { expectRefusal } from "../support/trees.js";

const top = { parent: null };

describe.each([true, 3, "lazy"])("children: %j", (mark) => {
  const lazy = [{ id: "a", children: [{ id: "b", children: mark }, { id: "c" }] }];
  const moveMark = ({ children, ...item }) =>
    children === mark ? { ...item, lazy: mark } : { ...item, children };
  const b = { id: "b", lazy: mark };

  test.each([
    [(list) => tw.updateItem(list, "c", () => ({ id: "d" })), [b, { id: "d" }]],
    [(list) => tw.insertItem(list, { id: "d" }, { after: "b" }), [b, { id: "d" }, { id: "c" }]],
    [(list) => tw.insertItem([], list, top), [b, { id: "c" }]],
    [(list) => tw.moveItem(list, "c", { before: "b" }), [{ id: "c" }, b]],
    [(list) => tw.removeItem(list, "c"), [b]],
    [(list) => tw.filterItems(list, ({ id }) => id === "b"), [b]],
    [(list) => tw.toNested(tw.fromNested(list)), [b, { id: "c" }]],
  ])("%s points to buildItems", (call, children) => {
    const advice = '"not loaded", have buildItems move it to another field';
    expectRefusal(() => call(lazy), "invalid", advice);
    expect(() => call(lazy)).not.toThrow(/getChildren|Wrap/);
    expect(call(tw.buildItems(lazy, moveMark))).toEqual([{ id: "a", children }]);
  });

  test("buildItems points to its callback", () => {
    const advice = "have toItem move it to another field";
    expectRefusal(() => tw.buildItems(lazy, (item) => item), "invalid", 'the item "b"', advice);
    expect(tw.buildItems(lazy, moveMark)).toEqual([{ id: "a", children: [b, { id: "c" }] }]);
  });

  test.each([
    [(options) => tw.findItem(lazy, "c", options), { id: "c" }],
    [(options) => tw.pathToItem(lazy, "c", options).length, 2],
    [(options) => tw.locateItem(lazy, "c", options).indexPath, [0, 1]],
    [(options) => tw.flattenItems(lazy, options).map((row) => row.depth), [0, 1, 1]],
    [(options) => tw.mapItems(lazy, ({ id }, below = []) => id + below, options), ["ab,c"]],
    [(options) => tw.checkStates(lazy, ["b"], options).get("a"), "mixed"],
    [(options) => [...tw.setChecked(lazy, [], "a", true, options)], ["b", "c"]],
  ])("%s points to getChildren", (read, expected) => {
    expectRefusal(() => read(undefined), "invalid", "have getChildren return null for it");
    const getChildren = ({ children }) => (children === mark ? null : children);
    expect(read({ getChildren })).toEqual(expected);
  });
});

test.each([
  ["a Set", new Set([{ id: "b" }, { id: "c" }]), (set) => set],
  ["an object", { b: { id: "b" }, c: { id: "c" } }, Object.values],
  ["ids", ["b", "c"], (ids) => ids.map((id) => ({ id }))],
])("an edit of children that are %s points to buildItems", (_, children, toList) => {
  const roots = [{ id: "a", children }];
  expectRefusal(() => tw.removeItem(roots, "b"), "invalid", "buildItems");
  expectRefusal(() => tw.findItem(roots, "b"), "invalid", "getChildren");
  const toItem = (item) => ({ ...item, children: item.children && toList(item.children) });
  expect(showItems(tw.removeItem(tw.buildItems(roots, toItem), "b"))).toBe("a(c)");
});

test("a function for children points to what the call takes", () => {
  const options = { children: () => [] };
  expectRefusal(() => tw.removeItem([], 1, options), "invalid", "use buildItems");
  expectRefusal(() => tw.buildItems([], (item) => item, options), "invalid", "use toItem");
});

describe("an index past the end", () => {
  const advice = "is not counted, so subtract 1 for each moved child before that index";

  test("of moveItem says that the moved items are not counted", () => {
    const move = (index) => tw.moveItem(items("a,b,c,d"), ["a", "c"], { parent: null, index });
    expectRefusal(() => move(3), "invalid", "from 0 to 2, not 3", advice);
    expect(showItems(move(3 - 2))).toBe("b,a,c,d");
  });

  test.each(["0", -1, null])("but %o, which is not past the end, gets no such advice", (index) => {
    const move = () => tw.moveItem(items("a,b"), "a", { parent: null, index });
    expect(move).toThrow(/^index must be from 0 to 1, not [^ ]+\.$/);
  });

  test("so does that of moveRecord", () => {
    const state = { byId: { a: { id: "a" }, b: { id: "b" } }, rootIds: ["a", "b"] };
    const shape = { records: "byId", roots: "rootIds", childIds: "childIds" };
    const move = (index) => tw.moveRecord(state, "a", { parent: null, index }, shape);
    expectRefusal(() => move(2), "invalid", "from 0 to 1, not 2", advice);
    expect(move(2 - 1).rootIds).toEqual(["b", "a"]);
  });

  test("and that of insertChildAt", () => {
    const [a, b] = [tw.createNode("a"), tw.createNode("b")];
    const parent = tw.createNode("r", [a, b]);
    expectRefusal(() => tw.insertChildAt(parent, 2, a), "invalid", "from 0 to 1, not 2", advice);
    tw.insertChildAt(parent, 2 - 1, a);
    expect(tw.children(parent).map((node) => node.value)).toEqual(["b", "a"]);
  });

  test.each([
    () => tw.insertItem([{ id: "a" }, null], { id: "b" }, { parent: null, index: 2 }),
    () => tw.moveItem(items("a(b)"), "b", { parent: null, index: 2 }),
    () => tw.insertChildAt(tw.createNode("r", [tw.createNode("a")]), 2, tw.createNode("b")),
  ])("says nothing of that where nothing leaves the list: %s", (call) => {
    expect(call).toThrow(/^index must be from 0 to 1, not 2\.$/);
  });
});

describe("a limit that shared children reach", () => {
  // Eleven types, each of which uses the next twice, make a tree of 2,047.
  let schema = { id: 10, children: [] };
  for (let id = 9; id >= 0; id--) schema = { id, children: [schema, schema] };
  const getChildren = (type) => type.children;
  const maxNodes = 100;
  const cause = "Shared children count each time they appear";
  const values = (root) => [...tw.preOrder(root)].map((node) => node.value.id);
  const unseen = () => {
    const seen = new Set();
    return (type) => type.children.filter((child) => !seen.has(child) && seen.add(child));
  };

  test("flattenItems names descend, and no loop", () => {
    const flatten = (descend?) => tw.flattenItems([schema], { getChildren, maxNodes, descend });
    expectRefusal(flatten, "limit", cause, "descend");
    expect(flatten).not.toThrow("loop");
    expect(flatten(({ id }) => id < 2).map(({ item }) => item.id)).toEqual([0, 1, 2, 2, 1, 2, 2]);
  });

  test("so it does for fresh objects, which may also be a loop", () => {
    const options = { getChildren: (type) => type.children.map((copy) => ({ ...copy })), maxNodes };
    expectRefusal(() => tw.flattenItems([schema], options), "limit", cause, "descend", "loop");
    expect(tw.flattenItems([schema], { ...options, descend: ({ id }) => id < 1 })).toHaveLength(3);
  });

  test.each([
    [(options) => tw.findItem([schema], 99, options), null],
    [(options) => tw.pathToItem([schema], 99, options), null],
    [(options) => tw.locateItem([schema], 99, options), null],
    [(options) => tw.mapItems([schema], (_, [below = 0]) => below + 1, options), [11]],
    [(options) => tw.checkStates([schema], [], options).size, 11],
    [(options) => [...tw.setChecked([schema], [], 0, true, options)], [10]],
    [
      ({ getChildren, maxNodes }) => {
        const toItem = (type) => ({ id: type.id, children: getChildren(type) });
        return showItems(tw.buildItems([schema], toItem, { maxNodes }));
      },
      "0(1(2(3(4(5(6(7(8(9(10))))))))))",
    ],
  ])("%s names a Set, and no option that it lacks", (read, expected) => {
    expectRefusal(() => read({ getChildren, maxNodes }), "limit", cause, "keep a Set");
    expect(() => read({ getChildren, maxNodes })).not.toThrow(/descend|maxDepth/);
    expect(read({ getChildren: unseen(), maxNodes })).toEqual(expected);
  });

  test("unfold names maxDepth, and fromNested names unfold with it", () => {
    expectRefusal(() => tw.unfold(schema, getChildren, { maxNodes }), "limit", cause, "maxDepth");
    expectRefusal(
      () => tw.fromNested(schema, { maxNodes }),
      "limit",
      cause,
      "unfold with maxDepth",
    );
    expect(values(tw.unfold(schema, getChildren, { maxNodes, maxDepth: 1 }))).toEqual([0, 1, 1]);
  });

  test("unfoldAsync names maxDepth", async () => {
    const list = async (type) => type.children;
    await expect(tw.unfoldAsync(schema, list, { maxNodes })).rejects.toMatchObject({
      code: "limit",
      message: expect.stringMatching(/Shared children.*maxDepth/),
    });
    const root = await tw.unfoldAsync(schema, list, { maxNodes, maxDepth: 1 });
    expect(values(root)).toEqual([0, 1, 1]);
  });
});
