import type { Draft } from "immer";
import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";
import type { CheckState, ItemRow, TreeNode } from "../../src/index.js";

interface Optional {
  id: number;
  name: string;
  children?: Optional[];
}
interface Cat {
  id: string;
  children: Cat[];
}
interface Frozen {
  readonly id: number;
  readonly children?: readonly Frozen[] | null;
}
type File = { kind: "file"; id: string; size: number };
type Folder = { kind: "folder"; id: string; children: Entry[] };
type Entry = File | Folder;
type Menu = { key: symbol; label: string; items?: Menu[] };

declare const optional: Optional[];
declare const cats: Cat[];
declare const frozen: readonly Frozen[];
declare const entries: Entry[];
declare const folders: Folder[];
declare const menus: Menu[];

test("optional and required children, and readonly arrays", () => {
  expectTypeOf(tw.findItem(optional, 1)).toEqualTypeOf<Optional | null>();
  expectTypeOf(tw.pathToItem(cats, (cat) => cat.id === "a")).toEqualTypeOf<Cat[] | null>();
  expectTypeOf(tw.updateItem(optional, 1, (item) => ({ ...item, name: "b" }))).toEqualTypeOf<
    Optional[]
  >();
  expectTypeOf(tw.insertItem(cats, { id: "a", children: [] }, { parent: null })).toEqualTypeOf<
    Cat[]
  >();
  expectTypeOf(tw.removeItem(frozen, [1, 2] as const)).toEqualTypeOf<Frozen[]>();
  expectTypeOf(tw.moveItem(frozen, new Set([1]), { after: 2 })).toEqualTypeOf<Frozen[]>();
  expectTypeOf(tw.flattenItems(frozen, { descend: (item) => item.id > 1 })).toEqualTypeOf<
    ItemRow<Frozen>[]
  >();
  expectTypeOf(tw.checkStates(cats, ["a"])).toEqualTypeOf<Map<string, CheckState>>();
  expectTypeOf(
    tw.setChecked(optional, [], 1, true, { disabled: (item) => !item.name }),
  ).toEqualTypeOf<Set<number>>();
  expectTypeOf(tw.mapItems(optional, (item) => item.name)).toEqualTypeOf<string[]>();
  expectTypeOf(tw.mapItems(cats, (_, sizes: number[] = []) => sizes.length)).toEqualTypeOf<
    number[]
  >();
  // @ts-expect-error the children are required
  tw.insertItem(cats, { id: "a" }, { parent: null });
  // @ts-expect-error an updater must return an item
  tw.updateItem(optional, 1, (item) => item.name);
});

test("a union of files and folders", () => {
  const isFile = (entry: Entry): entry is File => entry.kind === "file";
  expectTypeOf(tw.findItem(entries, isFile)).toEqualTypeOf<File | null>();
  expectTypeOf(
    tw.updateItem(entries, "a", (item) => (isFile(item) ? { ...item, size: 0 } : item)),
  ).toEqualTypeOf<Entry[]>();
  tw.updateItem(entries, "a", (item) => ({ ...item, id: "b" }));
  tw.insertItem(entries, { kind: "file", id: "a", size: 1 }, { before: "b" });
});

test("roots of a narrower type than their descendants", () => {
  expectTypeOf(tw.findItem(folders, "a")).toEqualTypeOf<Entry | null>();
  expectTypeOf(tw.filterItems(folders, (item) => item.kind === "file")).toEqualTypeOf<Folder[]>();
  expectTypeOf(
    tw.insertItem(folders, { kind: "file", id: "a", size: 1 }, { parent: "b" }),
  ).toEqualTypeOf<Folder[]>();
  type Team = { id: "team"; children: { id: number; email: string }[] };
  const firms = [] as { id: "firm"; children: Team[] }[];
  expectTypeOf(tw.findItem(firms, 7)!.id).toEqualTypeOf<"firm" | "team" | number>();
});

test("ids and names are checked", () => {
  const shape = { id: "key", children: "items" } as const;
  expectTypeOf(tw.checkStates(menus, [], shape)).toEqualTypeOf<Map<symbol, CheckState>>();
  expectTypeOf(tw.flattenItems(menus, shape)[0]!.item).toEqualTypeOf<Menu>();
  tw.updateItem(menus, "Open", (menu) => ({ ...menu, label: "" }), {
    id: "label",
    children: "items",
  });
  // @ts-expect-error the ids are numbers
  tw.findItem(optional, "1");
  // @ts-expect-error the ids are numbers
  tw.moveItem(optional, 1, { parent: "2" });
  // @ts-expect-error there is no id
  tw.removeItem(menus, "a", { children: "items" });
  // @ts-expect-error no such property
  tw.findItem(menus, "a", { id: "lable", children: "items" });
  // @ts-expect-error no such property
  tw.flattenItems(menus, { children: "itmes" });
});

test("the id may be a function", () => {
  const id = (menu: Menu) => menu.label.length;
  expectTypeOf(
    tw.findItem(menus, 4, { id: (menu) => menu.label.length, children: "items" }),
  ).toEqualTypeOf<Menu | null>();
  expectTypeOf(tw.setChecked(menus, [], 4, true, { id, children: "items" })).toEqualTypeOf<
    Set<number>
  >();
  tw.findItem(menus, (menu) => menu.label === "", { id, children: "items" });
  tw.updateItem(menus, "a", (menu) => ({ ...menu }), {
    id: (menu) => menu.label,
    children: "items",
  });
  tw.removeItem(menus, [1, 2], { id, children: "items" });
  tw.moveItem(menus, [1, 2], { parent: null }, { id, children: "items" });
  // @ts-expect-error the ids are numbers
  tw.removeItem(menus, "a", { id, children: "items" });
});

test("functions that take no id ask for none", () => {
  const plain = [{ name: "r", children: [{ name: "a" }] }];
  expectTypeOf(tw.findItem(plain, (item) => item.name === "a")!.name).toEqualTypeOf<string>();
  expectTypeOf(tw.pathToItem(plain, (item) => item.name)![0]!.name).toEqualTypeOf<string>();
  expectTypeOf(tw.flattenItems(plain)[0]!.item.name).toEqualTypeOf<string>();
  expectTypeOf(tw.filterItems(plain, (item) => item.name)).toEqualTypeOf<typeof plain>();
  expectTypeOf(tw.mapItems(plain, (item) => item.name)).toEqualTypeOf<string[]>();
});

test("a generic component, a draft and parsed JSON", () => {
  function rename<T extends { id: string; name: string; children?: T[] }>(items: T[], id: string) {
    const found: T | null = tw.findItem(items, id);
    const rows: ItemRow<T>[] = tw.flattenItems(items, { descend: (item) => item.id === id });
    return tw.updateItem(items, id, (item) => ({ ...item, name: `${found?.name}${rows.length}` }));
  }
  expectTypeOf(rename([{ id: "a", name: "" }], "a")).toEqualTypeOf<
    { id: string; name: string }[]
  >();
  const state = {} as Draft<{ items: readonly Frozen[] }>;
  state.items = tw.moveItem(state.items, 1, { parent: 2 });
  tw.removeItem(JSON.parse("[]"), 1);
});

test("locateItem gives items of the tree, and a guard narrows the one that it found", () => {
  expectTypeOf(tw.locateItem(folders, "a")).toEqualTypeOf<tw.ItemLocation<Entry> | null>();
  const found = tw.locateItem(entries, (entry): entry is File => entry.kind === "file")!;
  expectTypeOf(found.item.size).toEqualTypeOf<number>();
  expectTypeOf(found.parent).toEqualTypeOf<Entry | null>();
  const byLength = tw.locateItem(menus, 4, { id: (menu) => menu.label.length, children: "items" });
  expectTypeOf(byLength!.nextSibling).toEqualTypeOf<Menu | null>();
  // @ts-expect-error the ids are numbers
  tw.locateItem(optional, "1");
});

test("toNested with emptyLists gives required children back", () => {
  const back: Cat[] = tw.toNested(tw.fromNested(cats), { emptyLists: true });
  // @ts-expect-error a leaf would have no list
  const without: Cat[] = tw.toNested(tw.fromNested(back));
  // @ts-expect-error some leaves would have no list
  const some: Cat[] = tw.toNested(tw.fromNested(without), { emptyLists: (node) => node.value.id });
  expectTypeOf(some).toEqualTypeOf<Cat[]>();
});

test("indexBy, fromLevels and mergeTrees", () => {
  const roots = tw.fromLevels(optional, { level: "id" });
  expectTypeOf(tw.indexBy(roots, "name")).toEqualTypeOf<Map<string, TreeNode<Optional>>>();
  expectTypeOf(tw.indexBy(roots, (node) => node.isLeaf)).toEqualTypeOf<
    Map<boolean, TreeNode<Optional>>
  >();
  expectTypeOf(tw.mergeTrees(roots, roots, { key: "id", combine: (a) => a.value })).toEqualTypeOf<
    TreeNode<Optional>[]
  >();
  // @ts-expect-error no such property
  tw.fromLevels(optional, { level: "depth" });
  // @ts-expect-error no such property
  tw.mergeTrees(roots, roots, { key: "sku" });
});
