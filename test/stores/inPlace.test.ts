import { describe, expect, test } from "vitest";
import {
  insertRecordInPlace as insert,
  moveRecordInPlace as move,
  removeRecordInPlace as remove,
} from "../../src/index.js";
import { deepFreeze, SHAPE, showStore, spyOnWrites, thawed } from "../support/stores.js";
import { expectRefusal } from "../support/trees.js";

const TOP = { parent: null };
const OMIT = { ...SHAPE, noParent: "omit" };
const TEXT = "r(a,b(x,y),c,d),s(t)";

function writesOf(edit, state = thawed(TEXT)) {
  const { spied, writes } = spyOnWrites(state);
  expect(edit(spied)).toBeUndefined();
  return writes;
}

describe.each([false, true])("the writes, with a Map: %s", (asMap) => {
  const writes = (edit) => writesOf(edit, thawed(TEXT, asMap));

  test("a move splices each run out, splices all in, and sets the parent fields", () => {
    expect(writes((s) => move(s, ["d", "a", "c"], { before: "t" }, SHAPE))).toEqual([
      "table.r.kids.splice(2,2)",
      "table.r.kids.splice(0,1)",
      "table.s.kids.splice(0,0,a,c,d)",
      "set table.a.up",
      "set table.c.up",
      "set table.d.up",
    ]);
  });

  test("a move within a list leaves the parent field alone", () => {
    expect(writes((s) => move(s, "r", TOP, SHAPE))).toEqual([
      "top.splice(0,1)",
      "top.splice(1,0,r)",
    ]);
  });

  test("an insert adds children first, and links last", () => {
    const records = [
      { id: "n", kids: ["m", "o"] },
      { id: "m", kids: ["l"] },
      { id: "o" },
      { id: "l" },
    ];
    expect(writes((s) => insert(s, records, { parent: "a" }, SHAPE))).toEqual([
      "set table.l",
      "set table.m",
      "set table.o",
      "set table.n",
      "set table.a.kids",
    ]);
  });

  test("a removal unlinks, and then deletes parents first, in whatever order they are named", () => {
    expect(writes((s) => remove(s, ["y", "b", "x"], SHAPE))).toEqual([
      "table.r.kids.splice(1,1)",
      "delete table.b",
      "delete table.x",
      "delete table.y",
    ]);
  });

  test("an edit that changes nothing writes nothing", () => {
    expect(writes((s) => move(s, "a", { before: "b" }, SHAPE))).toEqual([]);
    expect(writes((s) => remove(s, "gone", SHAPE))).toEqual([]);
    expect(writes((s) => insert(s, [], TOP, SHAPE))).toEqual([]);
  });
});

test("very many runs leave together, and very many ids enter in several splices", () => {
  const ids = Array.from({ length: 25_000 }, (_, id) => id);
  const isLeaving = (id) => id % 2 === 1 && id < 24_000;
  const state = { top: [...ids], table: {} };
  const writes = writesOf((s) => move(s, ids.filter(isLeaving), TOP, SHAPE), state);
  expect(state.top).toEqual([...ids.filter((id) => !isLeaving(id)), ...ids.filter(isLeaving)]);
  expect(writes.map((write) => write.match(/\d+,\d+/)[0])).toEqual([
    "1,23999",
    "1,0",
    "10001,0",
    "13000,0",
    "23000,0",
  ]);
});

describe("a list that records may share", () => {
  test.each([[[]], [[null]], [["t"]]])("%j is replaced", (entries) => {
    const shared = [...entries];
    const state = thawed(TEXT);
    state.table.a.kids = state.table.c.kids = shared;
    move(state, "d", { parent: "a" }, SHAPE);
    expect([state.table.a.kids, shared]).toEqual([[...entries, "d"], entries]);
  });

  test("a frozen one is replaced, also by a move within it", () => {
    const state = thawed(TEXT);
    Object.freeze(state.table.r.kids);
    move(state, "a", { after: "c" }, SHAPE);
    expect(showStore(state)).toBe("r(b(x,y),c,a,d),s(t)");
  });

  test("the roots keep their array, and a record that has it too gets another", () => {
    const none = [];
    class Leaf {
      id = "leaf";
      kids = none;
    }
    const state = { top: none, table: { stray: { id: "stray", kids: none } } };
    insert(state, [new Leaf(), { id: "n", kids: none }], TOP, SHAPE);
    expect(state.top).toBe(none);
    expect([showStore(state), state.table.stray.kids]).toEqual(["leaf,n", []]);
  });
});

test("one object under two ids is refused where it would be written", () => {
  const stub = {};
  const state = { top: ["a", "b", "c"], table: { a: stub, b: stub, c: {} } };
  expectRefusal(() => move(state, "c", { parent: "a" }, SHAPE), "invalid", '"a" and "b"');
  expect([state.top, stub]).toEqual([["a", "b", "c"], {}]);
  remove(state, "a", SHAPE);
  expect(state.table).toEqual({ b: {}, c: {} });
});

test("a plain record and its list are copied, so that a frozen template can be edited", () => {
  const template = deepFreeze({ id: "n", kids: ["late"], style: {} });
  const state = thawed("r");
  insert(state, template, TOP, SHAPE);
  const { kids } = state.table.n;
  move(state, "r", { parent: "n" }, SHAPE);
  expect([showStore(state), kids]).toEqual(["n(late?,r)", ["late", "r"]]);
  expect(state.table.n.style).toBe(template.style);
});

test("a table's symbols are records, and its hidden properties are not", () => {
  const id = Symbol();
  const table = Object.defineProperty({ [id]: { kids: ["a"] }, a: {} }, "meta", { value: {} });
  remove({ top: [id], table }, [id, "meta"], SHAPE);
  expect(Reflect.ownKeys(table)).toEqual(["meta"]);
});

test('"__proto__" is an id like any other', () => {
  const state = thawed("r");
  insert(state, { id: "__proto__" }, { parent: "r" }, SHAPE);
  expect([showStore(state), Object.keys(state.table)]).toEqual([
    "r(__proto__)",
    ["r", "__proto__"],
  ]);
  expect(Object.getPrototypeOf(state.table)).toBe(Object.prototype);
});

test("the parent field is not written unless it is named", () => {
  const writes = writesOf((s) => move(s, "t", TOP, { ...SHAPE, parentId: undefined }));
  expect(writes).toEqual(["table.s.kids.splice(0,1)", "top.splice(2,0,t)"]);
});

describe("instances of classes", () => {
  class Block {
    #up = "stale";
    constructor(id) {
      this.id = id;
    }
    get up() {
      return this.#up;
    }
    set up(id) {
      this.#up = id;
    }
  }
  class Page {
    top = [];
    table = new Map();
    get size() {
      return this.table.size;
    }
  }

  test("go in as they are, and are written through their setters", () => {
    const [page, a, b] = [new Page(), new Block("a"), new Block("b")];
    insert(page, [a, b], TOP, SHAPE);
    move(page, "b", { parent: "a" }, SHAPE);
    expect(page.table.get("b")).toBe(b);
    expect([showStore(page), page.size, a.up, b.up]).toEqual(["a(b)", 2, null, "a"]);
  });

  test("get undefined for a parent field that is to be left out and cannot be", () => {
    const [page, a] = [new Page(), new Block("a")];
    insert(page, [a, Object.assign(new Page(), { id: "b" })], TOP, OMIT);
    expect([a.up, "up" in page.table.get("b")]).toEqual([undefined, false]);
  });
});

describe("what cannot be written is refused before the first write", () => {
  const toS = (s) => move(s, "x", { parent: "s" }, SHAPE);
  const toLeaf = (s) => move(s, "x", { parent: "a" }, SHAPE);
  const toTop = (s) => move(s, "x", TOP, OMIT);
  const add = (s) => insert(s, { id: "n" }, { parent: "s" }, SHAPE);
  const drop = (s) => remove(s, "b", SHAPE);
  const getter = { get: () => "b", set: undefined };

  test.each([
    [(s) => Object.freeze(s.top), toTop, "the roots"],
    [(s) => Object.seal(s.top), (s) => remove(s, "s", SHAPE), "the roots"],
    [(s) => Object.freeze(s.table.x), toS, 'the "up" of the record "x"'],
    [(s) => Object.defineProperty(s.table.x, "up", getter), toS, '"up"'],
    [(s) => Object.seal(s.table.x), toTop, '"up"'],
    [(s) => Object.seal(s.table.a), toLeaf, 'the "kids" of the record "a"'],
    [(s) => deepFreeze(s.table.s), add, '"kids"'],
    [(s) => Object.preventExtensions(s.table), add, "the table"],
    [(s) => Object.seal(s.table), drop, "the table"],
    [(s) => (s.table = Object.freeze(new Map(Object.entries(s.table)))), add, "the table"],
    [(s) => (s.table = Object.freeze(new Map(Object.entries(s.table)))), drop, "the table"],
  ])("%s, and then %s", (lock, edit, part) => {
    const state = thawed(TEXT);
    lock(state);
    const before = structuredClone(state);
    expectRefusal(() => edit(state), "invalid", part, "frozen or read-only");
    expect(state).toEqual(before);
  });

  test("what is frozen and need not be written is no obstacle", () => {
    const state = Object.freeze(thawed(TEXT));
    for (const part of [state.top, state.table, state.table.b, state.table.s]) Object.freeze(part);
    Object.seal(state.table.x);
    toS(state);
    expect(showStore(state)).toBe("r(a,b(y),c,d),s(t,x)");
  });
});
