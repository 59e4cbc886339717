import { configureStore, createEntityAdapter, createSlice } from "@reduxjs/toolkit";
import { enableMapSet, isDraft, produce } from "immer";
import { createPinia, defineStore } from "pinia";
import { describe, expect, test } from "vitest";
import { computed, reactive, readonly, toRaw } from "vue";
import { createStore } from "zustand/vanilla";
import * as tw from "../../src/index.js";
import { allRecords, recordIn, SHAPE, showStore, store, thawed } from "../support/stores.js";

enableMapSet();

const TEXT = "r(a,b(x,y)),s(t)";
const EDITS = [
  [(state) => tw.moveRecord(state, ["x", "a"], { before: "r" }, SHAPE), "a,x,r(b(y)),s(t)", 7],
  [(state) => tw.removeRecord(state, "b", SHAPE), "r(a),s(t)", 4],
  [
    (state) => tw.insertRecord(state, { id: "n" }, { parent: "a" }, SHAPE),
    "r(a(n),b(x,y)),s(t)",
    8,
  ],
];

describe.each([false, true])("with a Map: %s", (asMap) => {
  describe.each(EDITS)("%s", (edit, expected, count) => {
    test("on Immer's drafts, shares the rest and leaks no draft", () => {
      const before = thawed(TEXT, asMap);
      const assigned = produce(before, (draft) => void Object.assign(draft, edit(draft)));
      for (const after of [assigned, produce(before, edit)]) {
        expect([showStore(after), showStore(before)]).toEqual([expected, TEXT]);
        expect(recordIn(after, "s")).toBe(recordIn(before, "s"));
        expect(
          allRecords(after)
            .flatMap((r) => [r, r.kids])
            .some(isDraft),
        ).toBe(false);
        expect(allRecords(after).length).toBe(count);
      }
    });

    test("in zustand", () => {
      const { getState, setState } = createStore(() => ({ ...store(TEXT, asMap), edit }));
      setState(edit);
      expect([showStore(getState()), getState().edit]).toEqual([expected, edit]);
    });

    test("in Vue, where a bare call does nothing", () => {
      const state = reactive(thawed(TEXT, asMap));
      const shown = computed(() => showStore(state));
      expect([showStore(edit(readonly(state))), shown.value]).toEqual([expected, TEXT]);
      Object.assign(state, edit(state));
      expect([shown.value, allRecords(state).length]).toEqual([expected, count]);
    });

    test("in Pinia", () => {
      const page = defineStore("page", { state: () => thawed(TEXT, asMap) })(createPinia());
      page.$patch((state) => Object.assign(state, edit(state)));
      expect([showStore(page), allRecords(page).length]).toEqual([expected, count]);
    });
  });
});

test("Pinia's $patch of a result keeps deleted records", () => {
  const page = defineStore("page", { state: () => thawed(TEXT) })(createPinia());
  page.$patch(tw.removeRecord(page.$state, "b", SHAPE));
  expect([showStore(page), allRecords(page).length]).toEqual(["r(a),s(t)", 7]);
});

test("an edit of Vue's raw state leaves no proxy in it", () => {
  const state = reactive(thawed(TEXT));
  const shown = computed(() => showStore(state));
  expect(shown.value).toBe(TEXT);
  Object.assign(state, tw.removeRecord(toRaw(state), "b", SHAPE));
  expect([shown.value, showStore(structuredClone(toRaw(state)))]).toEqual([
    "r(a),s(t)",
    "r(a),s(t)",
  ]);
});

test("a draft of a record from before the edit is stale", () => {
  const after = produce(thawed(TEXT), (draft) => {
    const { x } = draft.table;
    Object.assign(draft, tw.moveRecord(draft, "x", { parent: null }, SHAPE));
    x.note = "lost";
    draft.table.x.title = "kept";
  });
  expect(after.table.x).toEqual({ id: "x", up: null, title: "kept" });
});

test("in Redux Toolkit, with an entity adapter", () => {
  const adapter = createEntityAdapter();
  const shape = { ...SHAPE, records: "entities" };
  const apply = (state, next) => {
    if (next === state) return;
    state.top = next.top;
    adapter.setAll(state, Object.values(next.entities));
  };
  const { actions, reducer } = createSlice({
    name: "page",
    initialState: adapter.getInitialState({ top: ["r", "s"] }, allRecords(thawed(TEXT))),
    reducers: {
      moved: (state, { payload }) =>
        apply(state, tw.moveRecord(state, payload, { parent: null }, shape)),
      removed: (state, { payload }) => apply(state, tw.removeRecord(state, payload, shape)),
    },
  });
  const { dispatch, getState } = configureStore({ reducer });
  const before = getState();
  dispatch(actions.moved("x"));
  dispatch(actions.removed("b"));
  const after = getState();
  expect(showStore({ top: after.top, table: after.entities })).toBe("r(a),s(t),x");
  expect(after.ids).toEqual(["r", "a", "x", "s", "t"]);
  expect(after.entities.s).toBe(before.entities.s);
  dispatch(actions.removed("b"));
  expect(getState()).toBe(after);
});
