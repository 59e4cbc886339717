import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { insertRecord, moveRecord, removeRecord } from "../../src/index.js";
import { deepFreeze, linked, SHAPE, showStore, store } from "../support/stores.js";
import { expectRefusal } from "../support/trees.js";

const TOP = { parent: null };
const NO_ROOTS = { ...SHAPE, roots: null };
const state = store("r(a,b(x,y)),s");

test("the three edits", () => {
  expect(showStore(moveRecord(state, ["y", "a"], { after: "s" }, SHAPE))).toBe("r(b(x)),s,a,y");
  const inserted = insertRecord(
    state,
    [{ id: "m" }, null, { id: "n", kids: ["m"] }],
    { parent: "s" },
    SHAPE,
  );
  expect([showStore(inserted), inserted.table.m.up, inserted.table.n.up]).toEqual([
    "r(a,b(x,y)),s(n(m))",
    "n",
    "s",
  ]);
  const removed = removeRecord(state, new Set(["x", "b", "gone"]), SHAPE);
  expect([showStore(removed), Object.keys(removed.table)]).toEqual(["r(a),s", ["r", "a", "s"]]);
});

test("nothing to do gives the state back", () => {
  expect(insertRecord(state, [], TOP, SHAPE)).toBe(state);
  expect(moveRecord(state, "gone", { parent: "gone" }, SHAPE)).toBe(state);
  expect(removeRecord(store("null"), [null, undefined], SHAPE).top).toEqual(["null"]);
});

describe("the parent field", () => {
  test("is never read", () => {
    const stale = deepFreeze({ ...state, table: { ...state.table, x: { id: "x", up: "s" } } });
    expect(showStore(moveRecord(stale, "x", TOP, SHAPE))).toBe("r(a,b(y)),s,x");
    expect(Object.keys(removeRecord(stale, "s", SHAPE).table)).toContain("x");
  });

  test("of a root is null, or left out", () => {
    const omit = { ...SHAPE, noParent: "omit" };
    expect(moveRecord(state, "x", TOP, SHAPE).table.x).toStrictEqual({ id: "x", up: null });
    expect(moveRecord(state, "x", TOP, omit).table.x).toStrictEqual({ id: "x" });
    const record = { id: "n" };
    expect(insertRecord(state, record, TOP, omit).table.n).toBe(record);
  });

  test("is not written unless it is named", () => {
    const moved = moveRecord(state, "x", TOP, { ...SHAPE, parentId: undefined });
    expect(moved.table.x).toBe(state.table.x);
  });
});

describe("ids", () => {
  const numbered = deepFreeze({
    top: [1, 2],
    table: { 1: { id: 1, kids: [3] }, 2: { id: 2 }, 3: { id: 3 } },
  });

  test("are written as the store spells them", () => {
    const { table } = moveRecord(numbered, "3", { parent: "2" }, SHAPE);
    expect([table[2].kids, table[3].up]).toEqual([[3], 2]);
    expect(moveRecord(numbered, "2", { after: "3" }, NO_ROOTS).table).toEqual({
      1: { id: 1, kids: [3, 2] },
      2: { id: 2, up: 1 },
      3: { id: 3 },
    });
    expectRefusal(() => insertRecord(numbered, { id: "3" }, TOP, SHAPE), "duplicate-id");
  });

  test("need no field in the records that are there", () => {
    const bare = deepFreeze({ top: [1, 2], table: { 1: {}, 2: {} } });
    expect(moveRecord(bare, "1", { parent: "2" }, SHAPE).table).toEqual({
      1: { up: 2 },
      2: { kids: [1] },
    });
    expect(moveRecord(bare, 1, { parent: 2 }, NO_ROOTS).table).toEqual({
      1: { up: 2 },
      2: { kids: [1] },
    });
  });

  test("may come from another field or a function", () => {
    for (const id of ["key", (record) => record.key]) {
      expect(insertRecord(state, { key: "n" }, TOP, { ...SHAPE, id }).top).toEqual(["r", "s", "n"]);
    }
  });

  test('in a Map are its keys, so 3 is not "3" and an array may be one', () => {
    const key = ["a"];
    const keyed = {
      top: [3, key],
      table: new Map([
        [3, {}],
        [key, {}],
      ]),
    };
    expect(removeRecord(keyed, "3", SHAPE)).toBe(keyed);
    expect(removeRecord(keyed, key, SHAPE).top).toEqual([3]);
    expect(insertRecord(keyed, { id: {} }, { parent: key }, SHAPE).table.size).toBe(3);
  });
});

test("a table keeps its prototype and its symbols, and may come from another realm", () => {
  const [shown, hidden] = [Symbol(), Symbol()];
  const table = Object.assign(Object.create(null), state.table, { [shown]: 1 });
  Object.defineProperty(table, hidden, { value: 2 });
  const copy = removeRecord({ ...state, table }, "a", SHAPE).table;
  expect([Object.getPrototypeOf(copy), copy[shown], copy[hidden]]).toEqual([null, 1, undefined]);
  expect(Object.getPrototypeOf(removeRecord(state, "a", SHAPE).table)).toBe(Object.prototype);
  const foreign = runInNewContext("({ top: [1], table: new Map([[1, {}]]) })");
  expect(removeRecord(foreign, 1, SHAPE).table.size).toBe(0);
});

test("empty entries stay where they are, and count in no index", () => {
  const gappy = linked([null, "a", false, "b", "c"], { a: [], b: [undefined], c: [] });
  expect(moveRecord(gappy, "c", { parent: null, index: 1 }, SHAPE).top).toEqual([
    null,
    "a",
    false,
    "c",
    "b",
  ]);
  expect(moveRecord(gappy, "a", { before: "b" }, SHAPE)).toBe(gappy);
  expect(removeRecord(gappy, "b", SHAPE).top).toEqual([null, "a", false, "c"]);
});

describe("a child that is not loaded", () => {
  const partial = linked(["r", "late"], { r: ["a", "u", "b"], a: [], b: [] });

  test("keeps its place, counts in an index, and can be moved, removed or named", () => {
    expect(showStore(moveRecord(partial, "a", { parent: "r", index: 1 }, SHAPE))).toBe(
      "r(u?,a,b),late?",
    );
    expect(showStore(moveRecord(partial, "b", { before: "u" }, SHAPE))).toBe("r(a,b,u?),late?");
    expect(showStore(moveRecord(partial, ["late", "u"], { parent: "a" }, SHAPE))).toBe(
      "r(a(u?,late?),b)",
    );
    expect(showStore(removeRecord(partial, "u", SHAPE))).toBe("r(a,b),late?");
    expect(removeRecord(partial, "r", SHAPE)).toEqual({ top: ["late"], table: {} });
    expect(removeRecord(partial, "late", SHAPE).table).toBe(partial.table);
  });

  test("is no parent, and is not loaded by an insert", () => {
    expectRefusal(
      () => moveRecord(partial, "a", { parent: "u" }, SHAPE),
      "invalid",
      '"u"',
      "loaded",
    );
    expectRefusal(
      () => insertRecord(partial, { id: "u" }, TOP, SHAPE),
      "duplicate-id",
      "set it in the table",
    );
  });

  test("may be listed by a new record", () => {
    expect(showStore(insertRecord(store("r"), { id: "n", kids: ["v"] }, TOP, SHAPE))).toBe(
      "r,n(v?)",
    );
  });
});

describe("with roots: null", () => {
  test("the top level is what no list holds", () => {
    for (const place of [TOP, { before: "s" }, { after: "r" }]) {
      const moved = moveRecord(state, "x", place, NO_ROOTS);
      expect([moved.table.b.kids, moved.table.x.up]).toEqual([["y"], null]);
      expect(moved.top).toBe(state.top);
      expect(moveRecord(state, "s", place, NO_ROOTS)).toBe(state);
      expect(insertRecord(state, { id: "n" }, place, NO_ROOTS).table.n).toEqual({
        id: "n",
        up: null,
      });
    }
    expect(Object.keys(removeRecord({ table: state.table }, "r", NO_ROOTS).table)).toEqual(["s"]);
  });

  test("several trees keep the order of the table", () => {
    const moved = moveRecord(store("p(a),q(b),t"), ["b", "a"], { parent: "t" }, NO_ROOTS);
    expect(moved.table.t.kids).toEqual(["a", "b"]);
  });

  test("it has no index", () => {
    expectRefusal(
      () => moveRecord(state, "x", { parent: null, index: 0 }, NO_ROOTS),
      "invalid",
      "no order",
    );
  });
});

test("a list may be a subclass of Array whose constructor takes no length", () => {
  class Ids extends Array {
    constructor(ids = []) {
      super(...ids);
    }
  }
  const odd = { top: new Ids(["a", "b"]), table: { a: { id: "a" }, b: { id: "b" } } };
  expect(insertRecord(odd, { id: "z" }, TOP, SHAPE).top).toEqual(["a", "b", "z"]);
  expect(moveRecord(odd, "a", TOP, SHAPE).top).toEqual(["b", "a"]);
  expect(removeRecord(odd, "a", SHAPE).top).toEqual(["b"]);
});
