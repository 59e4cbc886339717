import * as Automerge from "@automerge/automerge";
import { configureStore, createEntityAdapter, createSlice } from "@reduxjs/toolkit";
import { applyPatches, enableMapSet, enablePatches, produce, produceWithPatches } from "immer";
import * as mobx from "mobx";
import { createPinia, defineStore } from "pinia";
import { compileModule } from "svelte/compiler";
import * as svelteRuntime from "svelte/internal/client";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { proxyMap } from "valtio/vanilla/utils";
import { describe, expect, test } from "vitest";
import { reactive, ref, toRaw, watchEffect } from "vue";
// In Node, "svelte/reactivity" gives the server's build, where a SvelteMap is a plain Map.
import { SvelteMap } from "../../node_modules/svelte/src/reactivity/index-client.js";
import * as tw from "../../src/index.js";
import { SHAPE, showStore, store, thawed } from "../support/stores.js";
import { expectRefusal } from "../support/trees.js";

enableMapSet();
enablePatches();

const svelte = (() => {
  const source = `
    class Block {
      up = $state();
      kids = $state();
      constructor(record) { Object.assign(this, record); }
    }
    function state(value) { const proxied = $state(value); return proxied; }
    function watch(read) { $effect.root(() => { $effect(() => { read(); }); }); }`;
  const { code } = compileModule(source, { generate: "client" }).js;
  const body = `${code.replace(/^import .*/gm, "")}; return { Block, state, watch };`;
  return new Function("$", body)(svelteRuntime);
})();

class MobxBlock {
  id;
  up;
  kids;
  constructor(record) {
    mobx.makeAutoObservable(Object.assign(this, record));
  }
}

class MobxPage {
  constructor({ top, table }) {
    this.top = top;
    this.table = mobx.observable.map(entriesOf(table, (record) => new MobxBlock(record)));
    mobx.makeAutoObservable(this);
  }
  get size() {
    return this.table.size;
  }
}

const entriesOf = (table, make = (record) => record) =>
  Object.entries(table).map(([id, record]) => [id, make(record)]);
const isMap = (table) => typeof table.get === "function";
const lookUp = ({ table }, id) => (isMap(table) ? table.get(id) : table[id]);
const idsOf = ({ table }) => (isMap(table) ? [...table.keys()] : Object.keys(table));
const show = (state) =>
  showStore({ top: state.top, table: new Map(idsOf(state).map((id) => [id, lookUp(state, id)])) });
const pinia = (definition) => defineStore("page", definition)(createPinia());

const VUE = { watch: (read) => watchEffect(read, { flush: "sync" }), act: (edit) => edit() };
const MOBX = { watch: mobx.autorun, act: mobx.runInAction };
const SVELTE = {
  watch: svelte.watch,
  act(edit) {
    edit();
    svelteRuntime.flush();
  },
};

/** `make` turns a plain state into the library's, and `record` a plain record, where that is needed. */
const SET_UPS = {
  Vue: { ...VUE, make: reactive },
  "Vue with a Map": {
    ...VUE,
    make: ({ top, table }) => reactive({ top, table: new Map(entriesOf(table)) }),
  },
  "a Pinia option store": {
    ...VUE,
    make: (state) => pinia({ state: () => state, getters: { size: (s) => s.top.length } }),
  },
  "a Pinia setup store with refs": {
    ...VUE,
    make: ({ top, table }) => pinia(() => ({ top: ref(top), table: ref(table) })),
  },
  "a Pinia setup store with reactive": {
    ...VUE,
    make: ({ top, table }) => pinia(() => ({ top: reactive(top), table: reactive(table) })),
  },
  MobX: { ...MOBX, make: (state) => mobx.observable(state) },
  "a MobX class store with observable.map": {
    ...MOBX,
    make: (state) => new MobxPage(state),
    record: (record) => new MobxBlock(record),
  },
  Svelte: { ...SVELTE, make: svelte.state },
  SvelteMap: {
    ...SVELTE,
    make: ({ top, table }) => ({
      top: svelte.state(top),
      table: new SvelteMap(entriesOf(table, (record) => new svelte.Block(record))),
    }),
    record: (record) => new svelte.Block(record),
  },
};

const TEXT = "r(a,b(x,y)),s(t)";
const NEW = [{ id: "n", kids: ["m"] }, { id: "m" }];
const EDITS = [
  [(s) => tw.moveRecordInPlace(s, ["x", "a"], { before: "r" }, SHAPE), "a,x,r(b(y)),s(t)", 7],
  [(s) => tw.removeRecordInPlace(s, ["x", "b"], SHAPE), "r(a),s(t)", 4],
  [
    (s, make = (record) => record) =>
      tw.insertRecordInPlace(s, structuredClone(NEW).map(make), { parent: "a" }, SHAPE),
    "r(a(n(m)),b(x,y)),s(t)",
    9,
  ],
];

/** 5,000 records, in 50 folders. */
function largeState() {
  const folder = (f) => `f${f}(${Array.from({ length: 99 }, (_, n) => `f${f}-${n}`)})`;
  return thawed(Array.from({ length: 50 }, (_, f) => folder(f)).join());
}

describe.each(Object.entries(SET_UPS))("%s", (_, { make, record, watch, act }) => {
  test.each(EDITS)("a watcher sees %s", (edit, expected, count) => {
    const state = make(thawed(TEXT));
    const { top, table } = state;
    let shown;
    act(() => watch(() => (shown = show(state))));
    expect(shown).toBe(TEXT);
    act(() => edit(state, record));
    expect([shown, idsOf(state).length]).toEqual([expected, count]);
    expect([state.top === top, state.table === table]).toEqual([true, true]);
  });

  test("an edit sees what earlier edits and the app have written", () => {
    const state = make(thawed(TEXT));
    act(() => {
      tw.moveRecordInPlace(state, "s", { parent: "x" }, SHAPE);
      lookUp(state, "t").kids = lookUp(state, "r").kids.splice(0, 1);
      expectRefusal(() => tw.moveRecordInPlace(state, "b", { parent: "a" }, SHAPE), "cycle");
      tw.removeRecordInPlace(state, "x", SHAPE);
    });
    expect([show(state), idsOf(state)]).toEqual(["r(b(y))", ["r", "b", "y"]]);
  });

  test("a move runs 3 watchers of 5,000 again", () => {
    const state = make(largeState());
    const runs = [];
    act(() => {
      for (const id of idsOf(state)) {
        watch(() => {
          const { up, kids = [] } = lookUp(state, id);
          runs.push([id, up, [...kids].length]);
        });
      }
    });
    expect(runs.splice(0).length).toBe(5000);
    act(() => tw.moveRecordInPlace(state, "f1-5", { after: "f2-5" }, SHAPE));
    expect(runs.sort()).toEqual([
      ["f1", null, 98],
      ["f1-5", "f2", 0],
      ["f2", null, 100],
    ]);
  });

  test("a parent field can be left out, and come back", () => {
    const state = make(thawed(TEXT));
    const parents = [];
    act(() => watch(() => parents.push(lookUp(state, "x").up)));
    for (const parent of [null, "s"]) {
      act(() => tw.moveRecordInPlace(state, "x", { parent }, { ...SHAPE, noParent: "omit" }));
    }
    expect(parents).toEqual(["b", undefined, "s"]);
  });
});

describe.each([
  ["Vue", reactive, (_, read) => VUE.watch(read)],
  ["MobX, outside an action", (state) => mobx.observable(state), (_, read) => mobx.autorun(read)],
  ["Valtio", proxy, (state, read) => subscribe(state, read, true)],
])("a synchronous watcher in %s", (_, make, watch) => {
  test.each(EDITS)("finds a record for every listed id during %s", (edit) => {
    mobx.configure({ enforceActions: "never" });
    const state = make(thawed(TEXT));
    const missing = [];
    watch(state, () => {
      const listed = [state.top, ...Object.values(state.table).map(({ kids = [] }) => kids)];
      missing.push(listed.flat().filter((id) => id && !state.table[id]));
    });
    edit(state);
    mobx.configure({ enforceActions: "observed" });
    expect(missing.length).toBeGreaterThan(2);
    expect(missing.flat()).toEqual([]);
  });
});

describe("the empty list of an instance of a class", () => {
  class Block {
    constructor(id, kids) {
      Object.assign(this, { id, kids });
    }
  }
  const stateOf = (kids) => ({ top: ["a"], table: { a: new Block("a", kids) } });
  const add = (state, record) => tw.insertRecordInPlace(state, record, { parent: "a" }, SHAPE);

  test.each([
    ["MobX", () => mobx.observable.array(), mobx.autorun],
    ["Vue", () => reactive([]), (read) => watchEffect(read, { flush: "sync" })],
  ])("is kept if %s watches the list and not the field", (_, watchedList, watch) => {
    const state = stateOf(watchedList());
    const seen = [];
    watch(() => seen.push(state.table.a.kids.join()));
    mobx.runInAction(() => add(state, new Block("b", watchedList())));
    expect(seen).toEqual(["", "b"]);
  });

  test("is replaced if another record or the roots have it too", () => {
    const shared = reactive([]);
    const state = stateOf(shared);
    add(state, new Block("b", shared));
    add({ ...stateOf(shared), top: shared }, { id: "b" });
    expect([showStore(state), shared]).toEqual(["a(b)", []]);
  });

  test.each([(state) => state, reactive])("is replaced if it is a plain array: %#", (wrap) => {
    const none = [];
    const state = stateOf(none);
    add(wrap(state), { id: "b" });
    expect([showStore(state), none]).toEqual(["a(b)", []]);
  });
});

test("records and lists that Vue unwraps are read through its proxies", () => {
  const table = {
    r: ref({ id: "r", kids: ["a"] }),
    a: { id: "a", kids: ref(["b"]) },
    b: { id: "b" },
  };
  const state = reactive({ top: ["r"], table });
  expectRefusal(() => tw.moveRecordInPlace(state, "r", { parent: "b" }, SHAPE), "cycle");
  tw.removeRecordInPlace(state, "r", SHAPE);
  expect(state.table).toEqual({});
});

test("one object under two ids is refused in Vue, and in Immer each id has its own draft", () => {
  const stub = {};
  const state = { top: ["a", "b", "c"], table: { a: stub, b: stub, c: {} } };
  const move = (draft) => tw.moveRecordInPlace(draft, "c", { parent: "a" }, SHAPE);
  expectRefusal(() => move(reactive(state)), "invalid", '"a" and "b"');
  expect(produce(state, move).table).toEqual({ a: { kids: ["c"] }, b: {}, c: { up: "a" } });
});

test("refs are refused with the advice to unwrap them, and that works", () => {
  const { top, table } = thawed("a,b");
  const refs = { top: ref(top), table: ref(table) };
  const move = (state) => tw.moveRecordInPlace(state, "b", { parent: "a" }, SHAPE);
  expectRefusal(() => move(refs), "invalid", "reactive({");
  move(reactive(refs));
  expect(showStore({ top, table })).toBe("a(b)");
});

test("Vue's raw state holds no proxy afterwards", () => {
  const state = reactive(thawed(TEXT));
  for (const [edit] of EDITS) edit(state);
  expect(showStore(structuredClone(toRaw(state)))).toBe("a(n(m)),r,s(t)");
});

describe.each([
  ["an object", (state) => proxy(state)],
  ["a proxyMap", ({ top, table }) => proxy({ top, table: proxyMap(entriesOf(table)) })],
])("Valtio with %s", (_, make) => {
  test.each(EDITS)("the next snapshot shows %s", (edit, expected) => {
    const state = make(thawed(TEXT));
    const before = snapshot(state);
    edit(state);
    expect([show(snapshot(state)), show(before)]).toEqual([expected, TEXT]);
  });

  test.each(EDITS)("a snapshot refuses %s", (edit) => {
    const state = thawed(TEXT);
    state.table.a.kids = [];
    const frozen = snapshot(make(state));
    expectRefusal(() => edit(frozen), "invalid", "read-only");
    expect([show(frozen), idsOf(frozen).length]).toEqual([TEXT, 7]);
  });

  test("a move renews the snapshots of 3 records of 5,000", () => {
    const state = make(largeState());
    const before = snapshot(state);
    tw.moveRecordInPlace(state, "f1-5", { after: "f2-5" }, SHAPE);
    const after = snapshot(state);
    const renewed = idsOf(after).filter((id) => lookUp(after, id) !== lookUp(before, id));
    expect(renewed).toEqual(["f1", "f1-5", "f2"]);
  });
});

describe.each([false, true])("Immer, with a Map: %s", (asMap) => {
  test.each(EDITS)("the patches of %s apply and undo", (edit, expected, count) => {
    const before = produce(thawed(TEXT, asMap), () => {});
    const [after, patches, inverse] = produceWithPatches(before, (draft) => edit(draft));
    expect([show(after), idsOf(after).length, show(before)]).toEqual([expected, count, TEXT]);
    expect(lookUp(after, "s")).toBe(lookUp(before, "s"));
    expect(applyPatches(before, patches)).toEqual(after);
    expect(applyPatches(after, inverse)).toEqual(before);
  });

  test("the patches name only what changed, and an earlier draft of a record stays live", () => {
    const [, patches] = produceWithPatches(thawed(TEXT, asMap), (draft) => {
      const y = lookUp(draft, "y");
      tw.moveRecordInPlace(draft, "y", { parent: "s" }, SHAPE);
      y.note = "kept";
    });
    expect(patches.map(({ op, path }) => `${op} ${path.join(".")}`).sort()).toEqual([
      "add table.s.kids.1",
      "add table.y.note",
      "remove table.b.kids.1",
      "replace table.y.up",
    ]);
  });
});

test("an edit of a draft sees what the reducer has written before", () => {
  const next = produce(store(TEXT), (draft) => {
    tw.moveRecordInPlace(draft, "s", { parent: "x" }, SHAPE);
    draft.table.t.kids = draft.table.r.kids.splice(0, 1);
    tw.removeRecordInPlace(draft, "x", SHAPE);
  });
  expect([showStore(next), Object.keys(next.table)]).toEqual(["r(b(y))", ["r", "b", "y"]]);
});

describe("a Valtio proxy that holds parts of a snapshot", () => {
  test.each(EDITS)("replaces their lists in %s", (edit, expected) => {
    const state = proxy(thawed(TEXT));
    for (const [id, record] of Object.entries(snapshot(state).table)) {
      state.table[id] = { ...record };
    }
    edit(state);
    expect(showStore(state)).toBe(expected);
  });

  test.each([{}, { roots: null }])("refuses to write to their records, with %o", (options) => {
    const state = proxy(thawed("r(a,b),s(c)"));
    state.table.s = snapshot(state).table.s;
    const move = () => tw.moveRecordInPlace(state, "a", { parent: "s" }, { ...SHAPE, ...options });
    expectRefusal(move, "invalid", "read-only");
    expect(showStore(state)).toBe("r(a,b),s(c)");
  });
});

describe("Automerge", () => {
  test("its table is edited beside a plain list of roots", () => {
    const doc = Automerge.change(Automerge.from(thawed("r(a,b)")), ({ table }) =>
      tw.moveRecordInPlace({ table, [SHAPE.roots]: ["r"] }, "a", { parent: "b" }, SHAPE),
    );
    expect(showStore(doc)).toBe("r(b(a))");
  });

  test("a table without roots is edited, whether or not it has a list", () => {
    const shape = { ...SHAPE, roots: null };
    const doc = Automerge.change(Automerge.from({ table: { a: {}, b: {}, c: {} } }), (draft) => {
      tw.removeRecordInPlace(draft, "a", shape);
      tw.moveRecordInPlace(draft, "c", { parent: "b" }, shape);
      tw.removeRecordInPlace(draft, "c", shape);
    });
    expect(doc.table).toEqual({ b: { kids: [] } });
  });

  test.each(EDITS)("a change holds %s", (edit, expected) => {
    expect(showStore(Automerge.change(Automerge.from(thawed(TEXT)), (doc) => edit(doc)))).toBe(
      expected,
    );
  });

  test("two collaborators' edits of one list merge", () => {
    const base = Automerge.from(thawed("r(a,b,c),s"));
    const changed = (edit) => Automerge.change(Automerge.clone(base), edit);
    const mine = changed((doc) => tw.moveRecordInPlace(doc, "a", { after: "s" }, SHAPE));
    const yours = changed((doc) => tw.insertRecordInPlace(doc, { id: "n" }, { after: "b" }, SHAPE));
    expect(showStore(Automerge.merge(mine, yours))).toBe("r(b,n,c),s,a");
  });
});

test("a draft that is itself the table loses the removed records", () => {
  const after = produce(store(TEXT).table, (table) =>
    tw.removeRecordInPlace({ table }, "r", { ...SHAPE, roots: null }),
  );
  expect(Object.keys(after)).toEqual(["s", "t"]);
});

test("Redux Toolkit, with an entity adapter whose number ids keep their order", () => {
  const adapter = createEntityAdapter();
  const shape = { ...SHAPE, records: "entities" };
  const records = [{ id: 9, kids: [2] }, { id: 2 }, { id: 5 }, { id: 3 }];
  const { actions, reducer } = createSlice({
    name: "page",
    initialState: adapter.getInitialState({ top: [9, 5, 3] }, records),
    reducers: {
      added(state, { payload }) {
        tw.insertRecordInPlace(state, payload, { parent: null }, shape);
        tw.moveRecordInPlace(state, payload.id, { parent: 5 }, shape);
        state.ids.push(payload.id);
      },
      removed(state, { payload }) {
        tw.removeRecordInPlace(state, payload, shape);
        state.ids = state.ids.filter((id) => Object.hasOwn(state.entities, id));
      },
    },
  });
  const { dispatch, getState } = configureStore({ reducer });
  const before = getState();
  dispatch(actions.added(Object.freeze({ id: 1 })));
  dispatch(actions.removed(9));
  expect(getState()).toEqual({
    ids: [5, 3, 1],
    top: [5, 3],
    entities: { 1: { id: 1, up: 5 }, 3: { id: 3 }, 5: { id: 5, kids: [1] } },
  });
  expect(getState().entities[3]).toBe(before.entities[3]);
});
