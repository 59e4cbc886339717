import { expect, test } from "vitest";
import { checkStates, flattenItems, indexRows, setChecked } from "../../src/index.js";
import { idsOf, ordered, rowsOf, shape } from "../support/rows.js";
import { expectRefusal } from "../support/trees.js";

const rows = rowsOf("e:1,a:0(d:1,b:0(c:0))");

test("its members need no this", () => {
  const { roots, get, parentOf, childrenOf, pathTo, subtreeOf, canMove } = indexRows(rows, ordered);
  expect([get("e"), parentOf("d"), parentOf("a")]).toEqual([rows[0], rows[1], null]);
  const lists = [roots, childrenOf("a"), pathTo("c"), subtreeOf(["e", "c", "b"])];
  expect(lists.map(idsOf)).toEqual(["a e", "b d", "a b c", "b c e"]);
  expect([canMove("a", { parent: "c" }), canMove("c", { parent: "a" })]).toEqual([false, true]);
});

test.each(["x", undefined, NaN])("%o is an unknown id", (id) => {
  const tree = indexRows(rows, ordered);
  expect([tree.get(id), tree.parentOf(id), tree.canMove(id, { parent: null })]).toEqual([
    null,
    null,
    false,
  ]);
  expect([tree.childrenOf(id), tree.pathTo(id), tree.subtreeOf(id)]).toEqual([[], [], []]);
  expect(tree.getChildren({ id })).toEqual([]);
});

test.each([null, "", 0, "0"])("the children of the marker %o are the roots", (marker) => {
  expect(idsOf(indexRows(rows, { ...ordered, rootIds: [0] }).childrenOf(marker))).toBe("a e");
});

test("it is the options of the item functions that read", () => {
  const tree = indexRows(rows, ordered);
  const visible = flattenItems(tree.roots, { ...tree, descend: (row) => row.id === "a" });
  expect(visible.map(({ item, hasChildren }) => item.id + (hasChildren ? "+" : ""))).toEqual([
    "a+",
    "b+",
    "d",
    "e",
  ]);
  const checked = setChecked(tree.roots, [], "b", true, tree);
  expect([checked, checkStates(tree.roots, checked, tree).get("a")]).toEqual([
    new Set(["c"]),
    "mixed",
  ]);
});

test("it keeps the shape that the table had, whatever is done to the rows or its results", () => {
  const table = rows.map((row) => ({ ...row }));
  const tree = indexRows(table, ordered);
  Object.assign(table[2], { at: -1, up: "e" });
  table.length = 0;
  tree.roots.pop();
  tree.childrenOf("a").reverse();
  expect([idsOf(tree.childrenOf(null)), idsOf(tree.childrenOf("a"))]).toEqual(["a e", "b d"]);
});

test("it takes any iterable, functions, and the options for faults", () => {
  const faults = [];
  const table = [
    { key: 1, parent: { key: 9 }, rank: 1 },
    { key: 2, rank: 2 },
    { key: 2, rank: 3 },
  ];
  const tree = indexRows(table.values(), {
    id: (row) => row.key,
    parentId: (row) => row.parent?.key,
    position: (row) => -row.rank,
    orphans: "root",
    duplicates: "last",
    onFault: ({ code }) => faults.push(code),
  });
  expect([tree.roots, faults]).toEqual([
    [table[2], table[0]],
    ["orphan", "duplicate-id"],
  ]);
});

test("an empty table", () => {
  expect(indexRows([], shape).roots).toEqual([]);
});

test("canMove passes on an exception that is the caller's", () => {
  const place = {
    get parent() {
      throw new RangeError("mine");
    },
  };
  expect(() => indexRows(rows, shape).canMove("a", place)).toThrow(RangeError);
});

test("null and undefined, as a root's parent id or an empty selection, name no row", () => {
  const tree = indexRows([{ id: 1, up: null }], { id: "id", parentId: "up" });
  for (const id of [null, undefined]) {
    expect([tree.get(id), tree.parentOf(id), tree.pathTo(id)]).toEqual([null, null, []]);
  }
});

test("a date is no position, and the message's function orders by it", () => {
  const rows = [2, 1].map((id) => ({ id, up: null, date: new Date(id) }));
  const read = (position) => indexRows(rows, { id: "id", parentId: "up", position });
  expectRefusal(() => read("date"), "invalid", "(row) => row.date.getTime()");
  expect(read((row) => row.date.getTime()).roots.map(({ id }) => id)).toEqual([1, 2]);
});
