// Data as a newcomer writes it, with no annotation.
import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";

declare const isAdmin: boolean;

test("a leaf beside a branch", () => {
  const menu = [
    { id: 1, label: "a", children: [{ id: 2, label: "b" }] },
    { id: 3, label: "c" },
    { id: 4, label: "d", children: null },
    { id: 5, label: "e", children: [] },
  ];
  type Menu = typeof menu;
  expectTypeOf(tw.findItem(menu, 2)!.label).toEqualTypeOf<string>();
  expectTypeOf(tw.pathToItem(menu, 2)![0]!.label).toEqualTypeOf<string>();
  expectTypeOf(tw.flattenItems(menu)[0]!.item.label).toEqualTypeOf<string>();
  expectTypeOf(tw.mapItems(menu, (item) => item.label)).toEqualTypeOf<string[]>();
  expectTypeOf(tw.filterItems(menu, (item) => item.label)).toEqualTypeOf<Menu>();
  expectTypeOf(tw.updateItem(menu, 2, (item) => ({ ...item, label: "" }))).toEqualTypeOf<Menu>();
  expectTypeOf(
    tw.updateItem(
      menu,
      (item) => item.label,
      (item) => item,
    ),
  ).toEqualTypeOf<Menu>();
  expectTypeOf(tw.insertItem(menu, [{ id: 6, label: "" }], { after: 2 })).toEqualTypeOf<Menu>();
  expectTypeOf(tw.removeItem(menu, (item) => item.label)).toEqualTypeOf<Menu>();
  expectTypeOf(tw.moveItem(menu, new Set([2]).keys(), { after: 3 })).toEqualTypeOf<Menu>();
  expectTypeOf(tw.checkStates(menu, [])).toEqualTypeOf<Map<number, tw.CheckState>>();
  expectTypeOf(tw.setChecked(menu, [], [1, 2], "toggle")).toEqualTypeOf<Set<number>>();
  expectTypeOf(tw.fromNested(menu)[0]!.value.label).toEqualTypeOf<string>();
  expectTypeOf(tw.toNested(tw.fromNested(menu))[0]!.children![0]!.label).toEqualTypeOf<string>();
  // @ts-expect-error no such property
  tw.findItem(menu, (item) => item.lable);
  // @ts-expect-error the ids are numbers
  tw.setChecked(menu, ["1"], 1, true);
});

test("as const", () => {
  const menu = [
    { id: 1, label: "a", children: [{ id: 2, label: "b", children: [] }] },
    { id: 3, label: "c" },
  ] as const;
  type Label = "a" | "b" | "c";
  type Roots = (typeof menu)[number][];
  expectTypeOf(tw.findItem(menu, 2)!.label).toEqualTypeOf<Label>();
  expectTypeOf(tw.pathToItem(menu, 2)![0]!.label).toEqualTypeOf<Label>();
  expectTypeOf(tw.flattenItems(menu)[0]!.item.label).toEqualTypeOf<Label>();
  expectTypeOf(tw.mapItems(menu, (item) => item.label)).toEqualTypeOf<Label[]>();
  expectTypeOf(tw.filterItems(menu, (item) => item.label)).toEqualTypeOf<Roots>();
  expectTypeOf(tw.updateItem(menu, 2, (item) => ({ ...item }))).toEqualTypeOf<Roots>();
  expectTypeOf(tw.insertItem(menu, menu[1], { after: 2 })).toEqualTypeOf<Roots>();
  expectTypeOf(tw.removeItem(menu, 2)).toEqualTypeOf<Roots>();
  expectTypeOf(tw.moveItem(menu, 2, { after: 3 })).toEqualTypeOf<Roots>();
  expectTypeOf(tw.checkStates(menu, [2])).toEqualTypeOf<Map<1 | 2 | 3, tw.CheckState>>();
  expectTypeOf(tw.setChecked(menu, [2], 1, true)).toEqualTypeOf<Set<1 | 2 | 3>>();
  expectTypeOf(tw.toNested(tw.fromNested(menu))[0]!.label).toEqualTypeOf<Label>();
});

test("separators and empty entries", () => {
  const menu = [
    { id: 1, children: [{ id: 2 }, isAdmin && { id: 3 }] },
    { type: "separator" },
    isAdmin ? { id: 4 } : null,
  ];
  expectTypeOf(tw.findItem(menu, 2)!.id).toEqualTypeOf<number | undefined>();
  expectTypeOf(tw.removeItem(menu, (item) => item.id === 2)).toEqualTypeOf<typeof menu>();
  expectTypeOf(tw.insertItem(menu, { type: "separator" }, { after: 1 })).toEqualTypeOf<
    typeof menu
  >();
  expectTypeOf(tw.setChecked(menu, new Set<number>(), 1, "toggle")).toEqualTypeOf<Set<number>>();
});

test("buildItems infers its result", () => {
  const routes = [{ path: "a", routes: [{ path: "b" }] }, { path: "c" }];
  const urls = tw.buildItems(routes, (route, parent?: { url: string }) => ({
    url: `${parent?.url ?? ""}/${route.path}`,
    children: route.routes,
  }));
  expectTypeOf(urls[0]!.children![0]!.children![0]!.url).toEqualTypeOf<string>();
  expectTypeOf(tw.findItem(urls, "/a", { id: "url" })!.url).toEqualTypeOf<string>();
  type Option = { label: string; options?: Option[] | undefined };
  const toOption = (source: string | { name: string; tags: Set<string> }, parent?: Option) =>
    typeof source === "string"
      ? { label: parent!.label }
      : { label: source.name, options: source.tags };
  expectTypeOf(tw.buildItems(["a"], toOption, { children: "options" })).toExtend<Option[]>();
  // @ts-expect-error the items have no depth
  tw.buildItems(routes, (_, parent?: { depth: number }) => ({ level: parent?.depth }));
});

test("code that is generic, or names its type arguments", () => {
  function toTop<T extends { id: string; children?: T[] }>(items: T[], item: T): T[] {
    tw.setChecked(items, new Set<string>(), item.id, true);
    return tw.insertItem(tw.removeItem(items, item.id), item, { parent: null });
  }
  type Row = { id: string; children?: Row[] };
  const rows = toTop<Row>([], { id: "a" });
  expectTypeOf(tw.removeItem<Row>(rows, "a")).toEqualTypeOf<Row[]>();
  expectTypeOf(tw.setChecked<Row>(rows, ["a"], "a", true)).toEqualTypeOf<Set<string>>();
});
