import { createEntityAdapter, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { produce } from "immer";
import { makeAutoObservable, observable } from "mobx";
import { defineStore } from "pinia";
import { useReducer } from "react";
import { SvelteMap } from "svelte/reactivity";
import { proxy } from "valtio/vanilla";
import { proxyMap } from "valtio/vanilla/utils";
import { expectTypeOf, test } from "vitest";
import { reactive, ref } from "vue";
import { immer } from "zustand/middleware/immer";
import { createStore } from "zustand/vanilla";
import {
  insertRecordInPlace as insert,
  moveRecordInPlace as move,
  removeRecordInPlace as remove,
} from "../../src/index.js";

type Block = { id: string; text: string; childIds: string[] };
type Page = { blocks: Record<string, Block>; top: string[] };
const shape = { records: "blocks", roots: "top", childIds: "childIds" } as const;
const top = { parent: null };

declare const page: Page;
declare const block: Block;

test("they return nothing, and check what the copying edits check", () => {
  expectTypeOf(insert(page, [block, null], top, shape)).toBeVoid();
  expectTypeOf(move(page, new Set(["a"]), { after: "b" }, shape)).toBeVoid();
  expectTypeOf(remove(page, "a", shape)).toBeVoid();
  // @ts-expect-error the text is missing
  insert(page, { id: "a", childIds: [] }, top, shape);
  // @ts-expect-error the ids are text
  move(page, 1, top, shape);
  // @ts-expect-error the text is no list
  remove(page, "a", { ...shape, childIds: "text" });
  const literal = { blocks: { a: { id: "a", childIds: ["b"] } }, top: ["a"] };
  insert(literal, { id: "c", childIds: [] }, { parent: "a" }, shape);
});

test("a reducer that must return its state does not compile", () => {
  const { setState } = createStore<Page>()(() => page);
  // @ts-expect-error zustand would tell nobody
  setState((state) => move(state, "a", top, shape));
  // @ts-expect-error nor of a removal
  setState((state) => remove(state, "a", shape));
  // @ts-expect-error React's state would be undefined
  useReducer((state: Page, added: Block) => insert(state, added, top, shape), page);
});

test("drafts of Immer, zustand's middleware and Redux Toolkit", () => {
  expectTypeOf(produce(page, (draft) => move(draft, "a", top, shape))).toEqualTypeOf<Page>();
  createStore<Page>()(immer(() => page)).setState((draft) => remove(draft, "a", shape));
  createSlice({
    name: "page",
    initialState: createEntityAdapter<Block>().getInitialState({ top: [] as string[] }),
    reducers: {
      added: (state, { payload }: PayloadAction<Block>) =>
        insert(state, payload, top, { ...shape, records: "entities" }),
    },
  });
});

test("Vue and Pinia", () => {
  insert(reactive(page), block, top, shape);
  move(ref(page).value, "a", top, shape);
  const options = defineStore("options", {
    state: (): Page => page,
    getters: { size: (state) => state.top.length },
    actions: {
      add(added: Block) {
        insert(this, added, top, shape);
        move(this.$state, added.id, top, shape);
      },
    },
  })();
  options.$patch((state) => remove(state, "a", shape));
  const setup = defineStore("setup", () => {
    const blocks = ref(new Map<string, Block>());
    const state = { blocks, top: reactive<string[]>([]) };
    return { ...state, add: (added: Block) => insert(reactive(state), added, top, shape) };
  })();
  move(setup, "a", top, shape);
  // @ts-expect-error the ids are text
  remove(setup, 1, shape);
});

test("MobX, with a class store that passes itself", () => {
  class Item {
    childIds = observable.array<number>();
    constructor(public id: number) {}
  }
  class Store {
    blocks = observable.map<number, Item>();
    top: number[] = [];
    constructor() {
      makeAutoObservable(this);
    }
    get size(): number {
      return this.blocks.size;
    }
    edit(id: number): void {
      insert(this, new Item(id), top, shape);
      move(this, [id], { after: 2 }, shape);
      remove(this, id, shape);
      // @ts-expect-error the ids are numbers
      remove(this, "a", shape);
    }
  }
  insert(new Store(), [new Item(1)], top, shape);
  insert(observable(page), block, top, shape);
});

test("Valtio's and Svelte's maps", () => {
  const valtio = proxy({ blocks: proxyMap<string, Block>(), top: [] as string[] });
  insert(valtio, block, { before: "a" }, shape);
  // @ts-expect-error the ids are text
  remove(valtio, 1, shape);
  insert({ blocks: new SvelteMap<string, Block>(), top: ["a"] }, block, top, shape);
});
