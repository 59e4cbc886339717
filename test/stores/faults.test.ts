import { describe, expect, test } from "vitest";
import { insertRecord, moveRecord, removeRecord } from "../../src/index.js";
import { linked, SHAPE, showStore, store } from "../support/stores.js";
import { expectRefusal } from "../support/trees.js";

const TOP = { parent: null };
const state = store("r(a,b),s");

describe("a store that is no tree", () => {
  // Both p and q list "twice". The loop of m and n, and "stray", hang from nothing.
  const faulty = linked(["p", "q", "ok"], {
    p: ["twice"],
    q: ["twice"],
    twice: ["below"],
    below: [],
    ok: [],
    hanger: [],
    m: ["n"],
    n: ["m", "hanger"],
    stray: [],
  });

  test.each([
    [(s) => moveRecord(s, "twice", TOP, SHAPE)],
    [(s) => removeRecord(s, "twice", SHAPE)],
    [(s) => removeRecord(s, "p", SHAPE)],
    [(s) => moveRecord(s, "ok", { before: "twice" }, SHAPE)],
    [(s) => moveRecord(s, "ok", { parent: "twice" }, SHAPE)],
    [(s) => insertRecord(s, { id: "new" }, { parent: "below" }, SHAPE)],
  ])("%s meets the id that is listed twice", (edit) => {
    expectRefusal(() => edit(faulty), "duplicate-id", '"twice"', '"p"', '"q"');
  });

  test.each([
    [(s) => removeRecord(s, "m", SHAPE)],
    [(s) => removeRecord(s, ["hanger", "n", "m"], SHAPE)],
    [(s) => moveRecord(s, "ok", { parent: "hanger" }, SHAPE)],
    [(s) => insertRecord(s, { id: "new" }, { after: "m" }, SHAPE)],
  ])("%s meets the loop", (edit) => {
    expectRefusal(() => edit(faulty), "cycle", "inside itself");
  });

  test("faults elsewhere are left alone", () => {
    const moved = moveRecord(faulty, ["stray", "hanger", "below"], { parent: "ok" }, SHAPE);
    expect(showStore(moved)).toBe("p(twice),q(twice),ok(below,hanger,stray)");
    const removed = removeRecord(faulty, ["below", "hanger", "stray"], SHAPE);
    expect(Object.keys(removed.table)).toEqual(["p", "q", "twice", "ok", "m", "n"]);
  });

  test("a move out of a loop opens it", () => {
    expect(showStore(moveRecord(faulty, ["stray", "m"], { parent: "ok" }, SHAPE), ["ok"])).toBe(
      "ok(m(n(hanger)),stray)",
    );
  });

  test("one list may hold an id twice, and the roots may be a list of all ids", () => {
    expect(() => removeRecord(linked(["p"], { p: ["a", "b", "a"] }), "a", SHAPE)).toThrow(
      'The id "a" is listed twice by the record "p", at 0 and 2. Take one entry out.',
    );
    const twice = linked(["a", "a"], { a: [] });
    expectRefusal(() => removeRecord(twice, "a", SHAPE), "duplicate-id", "twice by the roots, at");
    expect(() => removeRecord(faulty, "twice", SHAPE)).toThrow(/Take it out of one list\.$/);
    const all = linked(["a", "b"], { a: ["b"], b: [] });
    expectRefusal(() => moveRecord(all, "b", TOP, SHAPE), "duplicate-id", "set roots to null");
  });

  test("nothing can go beside a record that no list holds", () => {
    expectRefusal(() => moveRecord(faulty, "ok", { after: "stray" }, SHAPE), "invalid", '"stray"');
  });
});

test.each([
  [[{ id: "a" }], "duplicate-id", '"a" is taken'],
  [[{ id: "n" }, { id: "n" }], "duplicate-id", '"n" is taken'],
  [[{ id: "n", kids: ["a"] }], "duplicate-id", '"n" lists "a"'],
  [new Set([{ id: "n" }]), "invalid", "as an array"],
  [[{ id: "n", kids: ["m", "m"] }], "duplicate-id", '"m" is listed twice'],
  [[{ id: "n", kids: ["n"] }], "cycle", '"n"'],
  [[{ id: "t" }, { id: "n", kids: ["m"] }, { id: "m", kids: ["n"] }], "cycle", '"n"'],
  [[{ id: "n", kids: ["m", undefined] }], "invalid", 'Entry 1 of the new record "n" is undefined'],
  [[{ id: "n", kids: [null] }], "invalid", "is null"],
  [[{ id: "n", kids: "m" }], "invalid", 'The "kids" of the record "n"'],
  [[{ id: "n" }, { id: "m", up: "n" }], "invalid", '"m" names "n" as its parent'],
  [[{ key: "n" }], "invalid", 'set id to one of its fields: "key"'],
  [[{}], "invalid", "none"],
  [[{ id: {} }], "invalid", "(object) for an id"],
  ["n", "invalid", "must be an object"],
])("insertRecord refuses %j", (records, code, part) => {
  expectRefusal(() => insertRecord(state, records, TOP, SHAPE), code, part);
});

test.each([
  [state, undefined, "records must be a property name"],
  [state, { ...SHAPE, records: "tabel" }, `the state's "tabel" is undefined`],
  [state.table, SHAPE, "{ table }"],
  [null, SHAPE, "records must name"],
  [{ top: [], table: [{ id: "a" }] }, SHAPE, "insertRow, moveRow or removeRow"],
  [[{ id: "a" }], SHAPE, "insertRow, moveRow or removeRow"],
  [[], { id: "id", parentId: "up" }, "insertRow, moveRow or removeRow"],
  [{ top: [], table: { a: { kids: true } } }, SHAPE, "not loaded in another field"],
  [{ top: [], table: { a: { kids: "b" } } }, SHAPE, "Put the ids in an array"],
  [{ top: [], table: { a: { kids: false } } }, SHAPE, "For a leaf, leave it out"],
  [state, { ...SHAPE, roots: undefined }, "roots must be a property name or null"],
  [{ ...state, top: "r" }, SHAPE, `the state's "top" is "r". If there is none, pass null`],
  [state, { ...SHAPE, childIds: () => [] }, "childIds must be a property name"],
  [state, { ...SHAPE, parentId: {} }, "parentId must be a property name"],
  [state, { ...SHAPE, noParent: "undefined" }, '"null" or "omit"'],
  [state, { ...SHAPE, id: {} }, "id must be"],
  [{ top: ["a"], table: { a: { kids: new Set() } } }, SHAPE, 'The "kids" of the record "a"'],
  [{ top: ["a"], table: { a: { kids: [{ id: "b" }] } } }, SHAPE, "use the item functions"],
  [{ top: ["a"], table: { a: ["b"] } }, SHAPE, 'The record "a" must be an object'],
])("a state and options that do not fit: %#", (bad, options, part) => {
  expectRefusal(() => removeRecord(bad, "a", options), "invalid", part);
});

test("a test or a record is no id", () => {
  for (const id of [() => true, state.table.a, [state.table.a]]) {
    expectRefusal(() => removeRecord(state, id, SHAPE), "invalid", "Expected an id");
    expectRefusal(() => moveRecord(state, "a", { parent: id }, SHAPE), "invalid", "Expected an id");
  }
});

test("an instance of a class is refused only where it would be copied", () => {
  class Holder {}
  const instance = (fields) => Object.assign(new Holder(), fields);
  const mixed = { ...state, table: { ...state.table, a: instance(state.table.a) } };
  expect(showStore(moveRecord(mixed, "a", { after: "b" }, SHAPE))).toBe("r(b,a),s");
  expectRefusal(() => moveRecord(mixed, "a", TOP, SHAPE), "invalid", 'A copy of the record "a"');
  expectRefusal(() => removeRecord(instance(state), "a", SHAPE), "invalid", "A copy of the state");
});
