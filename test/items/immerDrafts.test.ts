import { configureStore, createSlice } from "@reduxjs/toolkit";
import { isDraft, produce } from "immer";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, items, showItems } from "../support/items.js";
import { expectRefusal } from "../support/trees.js";

const TEXT = "r(a,b(x,y)),s(t)";
const files = items(TEXT);

describe("on Immer's drafts", () => {
  test.each([
    [(draft) => tw.updateItem(draft, "x", (item) => ({ ...item, id: "X" })), "r(a,b(X,y)),s(t)"],
    [(draft) => tw.insertItem(draft, { id: "n" }, { parent: "a" }), "r(a(n),b(x,y)),s(t)"],
    [(draft) => tw.removeItem(draft, ["a", "y"]), "r(b(x)),s(t)"],
    [(draft) => tw.moveItem(draft, ["x", "a"], { before: "r" }), "a,x,r(b(y)),s(t)"],
    [(draft) => tw.filterItems(draft, ({ id }) => id !== "a"), "r(b(x,y)),s(t)"],
  ])("%o gives %s, shares the rest and leaks no draft", (edit, expected) => {
    const assigned = produce({ files }, (draft) => void (draft.files = edit(draft.files))).files;
    for (const result of [assigned, produce(files, edit)]) {
      expect([showItems(result), showItems(files)]).toEqual([expected, TEXT]);
      expect(result.at(-1)).toBe(files[1]);
      expect(allItems(result).some((item) => isDraft(item) || isDraft(item.children))).toBe(false);
    }
  });

  test("no change gives the same state", () => {
    const state = { files };
    const recipe = (draft) => void (draft.files = tw.moveItem(draft.files, "a", { before: "b" }));
    expect(produce(state, recipe)).toBe(state);
  });

  test("findItem gives a draft to write to", () => {
    const result = produce(files, (draft) => void (tw.findItem(draft, "y").id = "Y"));
    expect([showItems(result), showItems(files)]).toEqual(["r(a,b(x,Y)),s(t)", TEXT]);
  });

  test("a move into the item itself is a cycle", () => {
    expectRefusal(
      () => produce(files, (draft) => tw.moveItem(draft, "r", { parent: "x" })),
      "cycle",
    );
  });
});

test("in a Redux Toolkit reducer", () => {
  const { actions, reducer } = createSlice({
    name: "explorer",
    initialState: { files, checked: [] },
    reducers: {
      moved(state, { payload }) {
        state.files = tw.moveItem(state.files, payload.id, payload.place);
      },
      removed(state, { payload }) {
        state.files = tw.removeItem(state.files, payload);
      },
      checked(state, { payload }) {
        state.checked = [...tw.setChecked(state.files, state.checked, payload, true)];
      },
    },
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.moved({ id: "a", place: { parent: "s", index: 0 } }));
  store.dispatch(actions.removed("t"));
  store.dispatch(actions.checked("s"));
  const state = store.getState();
  expect([showItems(state.files), state.checked]).toEqual(["r(b(x,y)),s(a)", ["a"]]);
  expect(state.files[0].children[0]).toBe(files[0].children[1]);
  store.dispatch(actions.removed("t"));
  expect(store.getState()).toBe(state);
});
