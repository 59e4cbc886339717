// The item functions on the types of packages that apps use.
import type { MenuProps, TableColumnsType, TreeDataNode } from "antd";
import type { Heading, Nodes, Root } from "mdast";
import type { Key } from "react";
import type { RouteObject } from "react-router";
import { expectTypeOf, test } from "vitest";
import type { RouteRecordRaw } from "vue-router";
import * as tw from "../../src/index.js";

declare const records: RouteRecordRaw[];
declare const routes: RouteObject[];
declare const data: TreeDataNode[];
declare const menu: NonNullable<MenuProps["items"]>;
declare const root: Root;

test("vue-router", () => {
  const shape = { id: "path" } as const;
  expectTypeOf(tw.findItem(records, "/", shape)).toEqualTypeOf<RouteRecordRaw | null>();
  expectTypeOf(tw.pathToItem(records, "/", shape)).toEqualTypeOf<RouteRecordRaw[] | null>();
  expectTypeOf(tw.flattenItems(records)[0]!.item).toEqualTypeOf<RouteRecordRaw>();
  expectTypeOf(tw.mapItems(records, (route) => route.path)).toEqualTypeOf<string[]>();
  expectTypeOf([
    tw.filterItems(records, (route) => route.meta?.title),
    tw.updateItem(records, "/", (route) => ({ ...route, meta: {} }), shape),
    tw.insertItem(records, { path: "/a", redirect: "/" }, { after: "/" }, shape),
    tw.removeItem(records, (route) => route.meta?.admin),
    tw.moveItem(records, "/a", { parent: "/" }, shape),
  ]).toEqualTypeOf<RouteRecordRaw[][]>();
  expectTypeOf(tw.checkStates(records, [], shape)).toEqualTypeOf<Map<string, tw.CheckState>>();
  expectTypeOf(tw.setChecked(records, [], "/", "toggle", shape)).toEqualTypeOf<Set<string>>();
  const built = tw.buildItems(records, ({ path, children }) => ({ path, children }));
  expectTypeOf(built[0]!.children![0]!.path).toEqualTypeOf<string>();
  expectTypeOf(tw.toNested(tw.fromNested(records))[0]!.path).toEqualTypeOf<string>();
});

test("React Router", () => {
  expectTypeOf(tw.findItem(routes, "home")).toEqualTypeOf<RouteObject | null>();
  expectTypeOf(tw.pathToItem(routes, (route) => route.index)).toEqualTypeOf<RouteObject[] | null>();
  expectTypeOf(tw.flattenItems(routes)[0]!.item).toEqualTypeOf<RouteObject>();
  expectTypeOf(tw.mapItems(routes, (route) => route.path ?? "")).toEqualTypeOf<string[]>();
  expectTypeOf([
    tw.filterItems(routes, (route) => route.path),
    tw.updateItem(routes, "home", (route) => ({ ...route, path: "/" })),
    tw.insertItem(routes, { index: true }, { parent: "home" }),
    tw.removeItem(routes, (route) => route.index),
    tw.moveItem(routes, "home", { parent: null }),
  ]).toEqualTypeOf<RouteObject[][]>();
  expectTypeOf(tw.checkStates(routes, []).get("home")).toEqualTypeOf<tw.CheckState | undefined>();
  expectTypeOf(tw.setChecked(routes, new Set<string>(), "home", true)).toEqualTypeOf<Set<string>>();
  const built = tw.buildItems(routes, ({ path = "", children }) => ({ path, children }));
  expectTypeOf(built[0]!.children![0]!.path).toEqualTypeOf<string>();
  expectTypeOf(tw.toNested(tw.fromNested(routes))[0]!.path).toEqualTypeOf<string | undefined>();
});

test("antd's tree data", () => {
  const shape = { id: "key" } as const;
  expectTypeOf(tw.findItem(data, 1, shape)).toEqualTypeOf<TreeDataNode | null>();
  expectTypeOf(tw.pathToItem(data, "a", shape)![0]!).toEqualTypeOf<TreeDataNode>();
  expectTypeOf(tw.flattenItems(data)[0]!.item).toEqualTypeOf<TreeDataNode>();
  expectTypeOf(tw.mapItems(data, (node) => node.key)).toExtend<Key[]>();
  expectTypeOf([
    tw.filterItems(data, (node) => node.title),
    tw.updateItem(data, 1, (node) => ({ ...node, title: "a" }), shape),
    tw.insertItem(data, { key: 2 }, { parent: 1 }, shape),
    tw.removeItem(data, (node) => node.disabled),
    tw.moveItem(data, [1, "a"], { before: 2 }, shape),
  ]).toEqualTypeOf<TreeDataNode[][]>();
  expectTypeOf([...tw.checkStates(data, [1], shape).keys()]).toExtend<Key[]>();
  expectTypeOf([...tw.setChecked(data, [] as Key[], 1, "toggle", shape)]).toExtend<Key[]>();
  expectTypeOf(tw.buildItems(data, (node) => ({ ...node }))).toExtend<TreeDataNode[]>();
  expectTypeOf(tw.toNested(tw.fromNested(data))).toExtend<TreeDataNode[]>();
});

test("antd's menu, which has nulls and dividers", () => {
  const shape = { id: "key" } as const;
  type MaybeKey = Key | undefined;
  expectTypeOf(tw.findItem(menu, "a", shape)!.key).toExtend<MaybeKey>();
  expectTypeOf(tw.pathToItem(menu, "a", shape)![0]!.key).toExtend<MaybeKey>();
  expectTypeOf(tw.flattenItems(menu)[0]!.item.key).toExtend<MaybeKey>();
  expectTypeOf(tw.mapItems(menu, (item) => item.type === "divider")).toEqualTypeOf<boolean[]>();
  expectTypeOf([
    tw.filterItems(menu, (item) => item.key),
    tw.updateItem(menu, "a", (item) => ({ ...item, className: "on" }), shape),
    tw.insertItem(menu, { type: "divider" }, { after: "a" }, shape),
    tw.removeItem(menu, (item) => item.type === "divider"),
    tw.moveItem(menu, "a", { parent: "b" }, shape),
  ]).toExtend<(typeof menu)[]>();
  expectTypeOf([...tw.checkStates(menu, ["a"], shape).keys()]).toExtend<MaybeKey[]>();
  expectTypeOf([...tw.setChecked(menu, [] as Key[], "a", true, shape)]).toExtend<Key[]>();
  expectTypeOf(tw.buildItems(menu, ({ key }) => ({ key }))[0]!.key).toExtend<MaybeKey>();
  expectTypeOf(
    tw.toNested(tw.fromNested(menu.filter((item) => item !== null)))[0]!.key,
  ).toExtend<MaybeKey>();
});

test("mdast", () => {
  const isHeading = (node: Nodes): node is Heading => node.type === "heading";
  const shape = { id: (node: Nodes) => node.position?.start.offset ?? 0 };
  expectTypeOf(tw.findItem([root], isHeading)).toEqualTypeOf<Heading | null>();
  expectTypeOf(tw.pathToItem([root], isHeading)![0]!.type).toEqualTypeOf<Nodes["type"]>();
  expectTypeOf(tw.flattenItems([root])[0]!.item.type).toEqualTypeOf<Nodes["type"]>();
  expectTypeOf(tw.mapItems([root], (node) => node.type)).toEqualTypeOf<Nodes["type"][]>();
  expectTypeOf([
    tw.filterItems([root], (node) => node.type === "link"),
    tw.updateItem([root], isHeading, (node) => ({ ...node, data: {} })),
    tw.insertItem([root], { type: "thematicBreak" }, { after: 1 }, shape),
    tw.removeItem([root], (node) => node.type === "html"),
    tw.moveItem([root], isHeading, { parent: 0 }, shape),
  ]).toEqualTypeOf<Root[][]>();
  expectTypeOf(tw.checkStates([root], [1], shape).get(1)).toEqualTypeOf<
    tw.CheckState | undefined
  >();
  expectTypeOf(tw.setChecked([root], new Set<number>(), 1, true, shape)).toEqualTypeOf<
    Set<number>
  >();
  const built = tw.buildItems([root], (node: Nodes) => ({
    tag: node.type,
    children: "children" in node ? node.children : undefined,
  }));
  expectTypeOf(built[0]!.children![0]!.tag).toEqualTypeOf<Nodes["type"]>();
  expectTypeOf(tw.toNested(tw.fromNested(root))[0]!.type).toEqualTypeOf<Nodes["type"]>();
});

test("an object in a route or a column is its own this", () => {
  tw.insertItem(
    records,
    {
      path: "/a",
      redirect: "/",
      meta: {
        name: "a",
        get title() {
          return this.name;
        },
      },
    },
    { parent: null },
    { id: "path" },
  );
  tw.updateItem(
    records,
    (route) => route.path === "/",
    (route) => ({
      ...route,
      meta: {
        name: "a",
        get title() {
          return this.name;
        },
      },
    }),
  );
  const columns = [] as TableColumnsType<{ age: number }>;
  tw.insertItem(
    columns,
    [
      {
        key: "age",
        filterDropdownProps: {
          open: false,
          onOpenChange() {
            expectTypeOf(this.open).toEqualTypeOf<boolean | undefined>();
          },
        },
      },
    ],
    { parent: null },
    { id: "key" },
  );
  tw.updateItem(
    columns,
    (column) => column.key === "age",
    (column) => ({
      ...column,
      sorter: {
        multiple: 2,
        compare(a, b) {
          expectTypeOf(a.age - b.age).toBeNumber();
          return 0;
        },
      },
      filterDropdownProps: {
        open: false,
        onOpenChange() {
          expectTypeOf(this.open).toEqualTypeOf<boolean | undefined>();
        },
      },
    }),
  );
});

test("a route's inline component keeps Vue's this", () => {
  tw.insertItem(
    records,
    {
      path: "/a",
      component: {
        methods: {
          close(): void {
            this.$emit("close");
          },
        },
      },
    },
    { parent: null },
    { id: "path" },
  );
});
