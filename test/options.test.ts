import { expect, test } from "vitest";
import * as tw from "../src/index.js";
import { expectRefusal, tree } from "./support/trees.js";

const root = tree("r(a)");
const items = [{ id: 1 }];
const none = () => null;
const one = () => 1;

/** The arguments that come before the options. */
const ARGUMENTS = {
  ...Object.fromEntries(
    "preOrder postOrder bfs levels eachChild toRows render renderLines toDot toMermaid"
      .split(" ")
      .map((name) => [name, [root]]),
  ),
  ...Object.fromEntries(
    "walk find findAll filterTree topDown bottomUp".split(" ").map((name) => [name, [root, one]]),
  ),
  traverse: [1, none],
  unfold: [1, none],
  unfoldAsync: [1, none],
  completeTree: [[1]],
  fromJSON: [{ value: 1 }],
  fromNested: [items],
  toNested: [tw.createNode({})],
  fromPaths: [["a"]],
  fromOutline: ["a"],
  buildItems: [items, (item) => item],
  findItem: [items, 1],
  locateItem: [items, 1],
  flattenItems: [items],
  filterItems: [items, one],
  removeItem: [items, 1],
  setChecked: [items, [], 1, true],
};

async function call(name, options) {
  const result = await tw[name](...ARGUMENTS[name], options);
  return result?.next ? [...result] : result;
}

test.each(Object.keys(ARGUMENTS))("%s takes null for no options", async (name) => {
  expect(await call(name, null)).toEqual(await call(name, undefined));
});

test("the collections take null for no options", () => {
  for (const Structure of [tw.BTree, tw.AvlTree, tw.RedBlackTree, tw.BinarySearchTree]) {
    expect([...new Structure([[1, 2]], null).range(null)]).toEqual([[1, 2]]);
  }
  expect(new tw.Heap([1], null).peek()).toBe(1);
  expect([...tw.KeyedTree.fromJSON({}, null).entries(null)].length).toBe(1);
});

test.each(["fromRows", "fromLevels", "toPaths"])("%s says which option it needs", (name) => {
  expectRefusal(() => tw[name]([], null), "invalid", "must be a property name or a function");
});

test.each([
  ...["preOrder", "bfs", "levels", "walk", "find", "traverse", "flattenItems"].map((name) => [
    name,
    "descend",
    true,
  ]),
  ["preOrder", "maxDepth", 1n],
  ["toDot", "maxDepth", Symbol()],
  ["unfold", "maxNodes", 5n],
  ["completeTree", "arity", 2n],
  ["topDown", "concurrency", 2n],
])("%s refuses a %s of %o", async (name, option, value) => {
  const refusal = { name: "TreeError", code: "invalid", message: expect.stringContaining(option) };
  await expect(call(name, { [option]: value })).rejects.toMatchObject(refusal);
});

test.each([
  [() => tw.splitPath(["a"]), "path must be a string, not (array)."],
  [() => new tw.KeyedTree().get(1), "a string or an array, not 1."],
  [() => tw.diff(root, root, { key: () => 1n }), "has the key 1n. Use strings or finite numbers"],
  [() => tw.childAt(root, 1n), "an integer, not 1n."],
  [() => tw.moveItem(items, 1, { parent: null, index: 0n }), "from 0 to 0, not 0n."],
])("a message does not refuse what it asks for: %#", (call, message) => {
  expectRefusal(call, "invalid", message);
});
