// What users have stored must open in every release. Add texts here; never change one.
import { expect, test } from "vitest";
import * as tw from "../src/index.js";
import { show, tree } from "./support/trees.js";

const { diff, fromJSON, fromRows, Heap, KeyedTree, patch, toRows } = tw;

const JSON_TEXT =
  '{"value":"r","children":[{"value":"a","children":[{"value":"b"}]},{"value":"c"}]}';
const ROWS_TEXT =
  '[{"id":0,"parentId":null,"depth":0,"value":"r"},{"id":1,"parentId":0,"depth":1,"value":"a"},' +
  '{"id":2,"parentId":1,"depth":2,"value":"b"},{"id":3,"parentId":0,"depth":1,"value":"c"}]';
const CHANGES_TEXT =
  '[{"type":"move","key":"b","parent":"r","after":null},{"type":"update","key":"c","value":"C"},' +
  '{"type":"insert","key":"d","parent":"r","after":"c","value":"d"},{"type":"remove","key":"a"}]';

const [before, after] = ["r(a(b),c)", "r(b,C,d)"];
const key = (node) => node.value.toLowerCase();

test("stored texts open", () => {
  const rows = fromRows(JSON.parse(ROWS_TEXT), { id: "id", parentId: "parentId" });
  expect(show(fromJSON(JSON.parse(JSON_TEXT)))).toBe(before);
  expect(show(rows, (row) => row.value)).toBe(before);
  expect(show(patch(tree(before), JSON.parse(CHANGES_TEXT), { key }))).toBe(after);
});

test("the same texts are written", () => {
  expect(JSON.stringify(tree(before))).toBe(JSON_TEXT);
  expect(JSON.stringify(toRows(tree(before)))).toBe(ROWS_TEXT);
  expect(JSON.stringify(diff(tree(before), tree(after), { key }))).toBe(CHANGES_TEXT);
});

test.each(["BTree", "AvlTree", "RedBlackTree", "BinarySearchTree", "Trie"])(
  "%s as text",
  (name) => {
    const text = '[["a",{"n":1}],["b",null]]';
    expect(new tw[name](JSON.parse(text)).get("a")).toEqual({ n: 1 });
    expect(JSON.stringify(new tw[name]().set("b", null).set("a", { n: 1 }))).toBe(text);
  },
);

test("Heap as text", () => {
  expect([...new Heap(JSON.parse("[1,3,2]")).drain()]).toEqual([1, 2, 3]);
  expect(JSON.stringify(new Heap().push(2).push(1))).toBe("[1,2]");
});

test("KeyedTree as text", () => {
  const text = '{"value":0,"children":[["b",{"children":[[1,{"value":null}]]}],["a",{}]]}';
  const read = KeyedTree.fromJSON(JSON.parse(text));
  expect([read.value, read.get(["b", 1]), [...read.leafPaths()]]).toEqual([
    0,
    null,
    [["b", 1], ["a"]],
  ]);
  const made = new KeyedTree().set([], 0);
  made.set(["b", 1], null);
  made.ensure("a");
  expect(JSON.stringify(made)).toBe(text);
});
