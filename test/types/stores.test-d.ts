/* eslint-disable @typescript-eslint/no-explicit-any */
import { createEntityAdapter, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import type { Draft } from "immer";
import { expectTypeOf, test } from "vitest";
import { reactive } from "vue";
import { createStore } from "zustand/vanilla";
import * as tw from "../../src/index.js";
import type { CheckState, ItemRow, Place, StoreOptions } from "../../src/index.js";

type Block = { id: string; text: string; parentId: string | null; childIds: string[] };
type Page = { title: string; blocks: Record<string, Block>; top: string[] };
const shape = {
  records: "blocks",
  roots: "top",
  childIds: "childIds",
  parentId: "parentId",
} as const;
const noParents = { records: "blocks", roots: "top", childIds: "childIds" } as const;
const top = { parent: null };

declare const page: Page;
declare const block: Block;

test("an edit has the state's type", () => {
  expectTypeOf(tw.moveRecord(page, "a", { after: "b" }, shape)).toEqualTypeOf<Page>();
  expectTypeOf(tw.removeRecord(page, new Set(["a"]), shape)).toEqualTypeOf<Page>();
  expectTypeOf(tw.insertRecord(page, [block, null], top, shape)).toEqualTypeOf<Page>();
  const annotated: StoreOptions<Page, "blocks"> = { ...shape, id: (record) => record.text };
  expectTypeOf(tw.moveRecord(page, ["a"], top, annotated)).toEqualTypeOf<Page>();
  tw.insertRecord(page, block, top, {
    records: "blocks",
    roots: null,
    childIds: "childIds",
    id: (record) => expectTypeOf(record).toEqualTypeOf<Block>(),
  });
});

test("names, ids and records are checked", () => {
  // @ts-expect-error no such field
  tw.removeRecord(page, "a", { ...shape, records: "blcks" });
  // @ts-expect-error an array is no table
  tw.removeRecord({ blocks: [block], top: [0] }, 0, shape);
  // @ts-expect-error the title is no list
  tw.removeRecord(page, "a", { ...shape, roots: "title" });
  // @ts-expect-error the text is no list
  tw.removeRecord(page, "a", { ...shape, childIds: "text" });
  // @ts-expect-error no such field
  tw.removeRecord(page, "a", { ...shape, parentId: "parent" });
  // @ts-expect-error roots must be given
  tw.removeRecord(page, "a", { records: "blocks", childIds: "childIds" });
  // @ts-expect-error the ids are text
  tw.removeRecord(page, 1, shape);
  // @ts-expect-error there are no tests
  tw.removeRecord(page, () => true, shape);
  // @ts-expect-error a record is no id
  tw.moveRecord(page, block, top, shape);
  // @ts-expect-error the text is missing
  tw.insertRecord(page, { id: "a", parentId: null, childIds: [] }, top, shape);
});

type File = { kind: "file"; id: string; size: number };
type Folder = { kind: "folder"; id: string; children: string[] };
type Entry = File | Folder;
const diskShape = { records: "entries", roots: null, childIds: "children" } as const;

test("a union of folders and files", () => {
  const disk = { entries: {} as Record<string, Entry> };
  expectTypeOf(tw.moveRecord(disk, "a", { parent: "b" }, diskShape)).toEqualTypeOf(disk);
  tw.insertRecord(disk, { kind: "file", id: "a", size: 1 }, top, diskShape);
  tw.insertRecord(disk, [{ kind: "folder", id: "a", children: [] }], top, diskShape);
  // @ts-expect-error a folder has no size
  tw.insertRecord(disk, { kind: "folder", id: "a", size: 1 }, top, diskShape);
  // @ts-expect-error the size is no list
  tw.removeRecord(disk, "a", { ...diskShape, childIds: "size" });
});

type Branded = string & { readonly brand: "id" };
type Linked<Id> = { id: Id; children?: Id[] | null };
declare const branded: Branded;

test("branded and number ids, in objects and Maps", () => {
  const byBrand = { entries: {} as Record<Branded, Linked<Branded>> };
  tw.moveRecord(byBrand, [branded], { before: branded }, diskShape);
  // @ts-expect-error plain text is no id
  tw.removeRecord(byBrand, "a", diskShape);
  const byNumber = { entries: {} as Record<number, Linked<number>> };
  tw.moveRecord(byNumber, 1, { parent: 2, index: 0 }, diskShape);
  // @ts-expect-error the ids are numbers
  tw.removeRecord(byNumber, "a", diskShape);
  tw.removeRecord({ entries: {} as Record<string, Linked<number>> }, 1, diskShape);
  const inMap = { entries: new Map<number, Linked<number>>() };
  expectTypeOf(tw.insertRecord(inMap, { id: 1 }, { after: 2 }, diskShape)).toEqualTypeOf(inMap);
  // @ts-expect-error the name of a method is no id
  tw.removeRecord(inMap, "size", diskShape);
});

test("readonly, partial, loose and unannotated states", () => {
  interface Frozen {
    readonly blocks: ReadonlyMap<string, { readonly childIds?: readonly string[] }>;
    readonly top: readonly string[];
  }
  expectTypeOf(tw.moveRecord({} as Frozen, "a", top, noParents)).toEqualTypeOf<Frozen>();
  const partial = { blocks: {} as { [id: string]: Block | undefined }, top: ["a"] };
  expectTypeOf(tw.insertRecord(partial, block, top, shape)).toEqualTypeOf(partial);
  const literal = {
    blocks: { a: { id: "a", childIds: ["b"] }, b: { id: "b", childIds: [] } },
    top: ["a"],
  };
  const grown = tw.insertRecord(literal, { id: "c", childIds: [] }, { parent: "b" }, noParents);
  expectTypeOf(tw.moveRecord(grown, "c", top, noParents)).toEqualTypeOf(literal);
  tw.insertRecord(JSON.parse("{}"), { id: 1 }, { parent: "a" }, shape);
  tw.moveRecord({ blocks: {} as Record<string, any>, top: [] }, "a", top, shape);
  tw.moveRecord({ blocks: {} as Record<string, unknown>, top: [] }, "a", top, shape);
  tw.moveRecord({ blocks: {} as Record<string, Record<string, any>>, top: [] }, "a", top, shape);
});

test("wrappers that are generic in the state, the record, the id or the options", () => {
  function byState<S extends Page>(state: S, id: string, place: Place<string>): S {
    const inserted = tw.insertRecord(state, block, place, { ...shape, id: (record) => record.id });
    tw.insertRecord(state, { id, text: "", parentId: null, childIds: [] }, place, shape);
    return tw.removeRecord(tw.moveRecord(inserted, id, place, shape), [id], shape);
  }
  type Store<R> = { blocks: Record<string, R>; top: string[] };
  function byRecord<R extends Block>(state: Store<R>, record: R): Store<R> {
    return tw.moveRecord(tw.insertRecord(state, record, top, shape), record.id, top, shape);
  }
  function byBoth<R extends Block, S extends Store<R>>(state: S, record: R): S {
    return tw.moveRecord(tw.insertRecord(state, record, top, shape), record.id, top, shape);
  }
  function byUnion<R extends Entry>(state: { entries: Map<string, R> }, record: R) {
    return tw.removeRecord(tw.insertRecord(state, record, top, diskShape), "a", diskShape);
  }
  function byId<Id extends string>(state: { entries: Record<Id, Linked<Id>> }, id: Id) {
    return tw.moveRecord(
      tw.insertRecord(state, { id }, top, diskShape),
      id,
      { after: id },
      diskShape,
    );
  }
  function byMapId<Id>(state: { entries: Map<Id, Linked<Id>> }, id: Id) {
    return tw.moveRecord(state, id, { after: id }, diskShape);
  }
  function byOptions<S extends object, F extends keyof S>(
    state: S,
    options: StoreOptions<S, F>,
  ): S {
    return tw.removeRecord(state, [], options);
  }
  expectTypeOf(byState({ ...page, more: 1 }, "a", top).more).toEqualTypeOf<number>();
  expectTypeOf(byRecord(page, block)).toEqualTypeOf<Store<Block>>();
  expectTypeOf(byBoth(page, block)).toEqualTypeOf<Page>();
  expectTypeOf(byOptions(page, shape)).toEqualTypeOf<Page>();
  expectTypeOf(byUnion<Entry>).returns.toEqualTypeOf<{ entries: Map<string, Entry> }>();
  expectTypeOf(byId<Branded>).returns.toEqualTypeOf<{
    entries: Record<Branded, Linked<Branded>>;
  }>();
  expectTypeOf(byMapId<number>).returns.toEqualTypeOf<{ entries: Map<number, Linked<number>> }>();
});

test("zustand, Immer, Redux Toolkit and Vue", () => {
  createStore<Page & { move(id: string): void }>()((set) => ({
    ...page,
    move: (id) => set((state) => tw.moveRecord(state, id, top, shape)),
  }));
  const draft = {} as Draft<Readonly<Page>>;
  Object.assign(draft, tw.insertRecord(draft, block, top, shape));
  const state = reactive(page);
  expectTypeOf(tw.insertRecord(state, block, top, shape)).toEqualTypeOf(state);
  const adapter = createEntityAdapter<Block>();
  createSlice({
    name: "page",
    initialState: adapter.getInitialState({ top: [] as string[] }),
    reducers: {
      removed(state, { payload }: PayloadAction<string>) {
        const next = tw.removeRecord(state, payload, { ...shape, records: "entities" });
        adapter.setAll(state, next.entities);
      },
    },
  });
});

test("getChildren reads the records", () => {
  const roots = page.top.map((id) => page.blocks[id]);
  const getChildren = (parent: Block) => parent.childIds.map((id) => page.blocks[id]);
  expectTypeOf(tw.flattenItems(roots, { getChildren })).toEqualTypeOf<ItemRow<Block>[]>();
  expectTypeOf(
    tw.findItem(roots, "a", { getChildren: (b) => b.childIds.map((id) => page.blocks[id]) }),
  ).toEqualTypeOf<Block | null>();
  expectTypeOf(
    tw.pathToItem(roots, 1, { id: (b) => b.text.length, getChildren: (b) => b.text !== "" && [b] }),
  ).toEqualTypeOf<Block[] | null>();
  expectTypeOf(tw.locateItem(roots, "a", { getChildren })!.parent).toEqualTypeOf<Block | null>();
  expectTypeOf(tw.mapItems(roots, (b) => b.text, { getChildren })).toEqualTypeOf<string[]>();
  expectTypeOf(tw.checkStates(roots, [], { getChildren })).toEqualTypeOf<Map<string, CheckState>>();
  expectTypeOf(tw.setChecked(roots, [], "a", true, { getChildren, maxNodes: 9 })).toEqualTypeOf<
    Set<string>
  >();
  // @ts-expect-error these are ids
  tw.flattenItems(roots, { getChildren: (b) => b.childIds });
  // @ts-expect-error an edit takes no getChildren
  tw.removeItem(roots, "a", { getChildren });
  // @ts-expect-error nor does filterItems
  tw.filterItems(roots, () => true, { id: "id", getChildren });
});

test("getChildren on unions, on ids called children, and in generic code", () => {
  const entries = new Map<string, Entry>();
  const getChildren = (entry: Entry) =>
    entry.kind === "folder" && entry.children.map((id) => entries.get(id));
  expectTypeOf(tw.findItem([] as Entry[], "a", { getChildren })).toEqualTypeOf<Entry | null>();
  // @ts-expect-error roots that are all folders need the type of both
  tw.findItem([] as Folder[], "a", { getChildren });
  const table = new Map<Branded, Linked<Branded>>();
  expectTypeOf(
    tw.findItem([...table.values()], branded, {
      getChildren: (record) => record.children?.map((id) => table.get(id)),
    }),
  ).toEqualTypeOf<Linked<Branded> | null>();
  function rows<R extends Block>(roots: R[], byId: Record<string, R>): ItemRow<R>[] {
    return tw.flattenItems(roots, { getChildren: (r) => r.childIds.map((id) => byId[id]) });
  }
  function search<R extends Linked<string>>(roots: R[], getChildren: (record: R) => R[]): R | null {
    return tw.findItem(roots, "a", { getChildren });
  }
  function anyRows<R extends object>(roots: R[], getChildren: (record: R) => R[]): R[] {
    return tw.flattenItems(roots, { getChildren }).map((row) => row.item);
  }
  expectTypeOf(rows([block], {})).toEqualTypeOf<ItemRow<Block>[]>();
  expectTypeOf(search<Linked<string>>).returns.toEqualTypeOf<Linked<string> | null>();
  expectTypeOf(anyRows<Block>).returns.toEqualTypeOf<Block[]>();
});
