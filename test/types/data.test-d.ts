import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";
import type { Change, PathValue, TreeNode, TreeRow } from "../../src/index.js";

interface Row {
  id: string;
  parent_id?: string;
}
declare const rows: Row[];
declare const root: TreeNode<Row>;

test("property names are checked", () => {
  expectTypeOf(tw.fromRows(rows, { id: "id", parentId: "parent_id" })).toEqualTypeOf<
    TreeNode<Row>[]
  >();
  // @ts-expect-error no such property
  tw.fromRows(rows, { id: "id", parentId: "parentId" });
  // @ts-expect-error no such property
  tw.fromPaths(rows, { path: "url" });
  // @ts-expect-error no such property
  tw.toPaths(root, { name: "name" });
  // @ts-expect-error no such property
  tw.toRows(root, { id: "sku" });
  // @ts-expect-error no such property
  tw.diff(root, root, { key: "sku" });
});

test("names work for unions, parsed JSON and generic rows", () => {
  const options = { id: "id", parentId: "parent_id" } as const;
  tw.fromRows([] as ({ id: 1 } | { id: 2; parent_id: 1 })[], options);
  tw.fromRows(JSON.parse("[]"), options);
  const load = <R extends Row>(table: R[]) => tw.fromRows(table, options);
  expectTypeOf(load(rows)).toEqualTypeOf<TreeNode<Row>[]>();
});

test("results keep their types", () => {
  expectTypeOf(tw.toRows(root)).toEqualTypeOf<TreeRow<Row, number>[]>();
  expectTypeOf(tw.toRows(root, { id: "id" })).toEqualTypeOf<TreeRow<Row, string>[]>();
  expectTypeOf(tw.toRows(root, { id: (node) => node.value.id })).toEqualTypeOf<
    TreeRow<Row, string>[]
  >();
  expectTypeOf(tw.fromPaths(["a"])).toEqualTypeOf<TreeNode<PathValue<string>>[]>();
  expectTypeOf(tw.fromPaths(rows, { path: (row) => row.id })[0]!.value.item).toEqualTypeOf<
    Row | undefined
  >();
  const changes = tw.diff(root, [root], { key: (node) => node.value.id });
  expectTypeOf(changes).toEqualTypeOf<Change<Row, string>[]>();
  expectTypeOf(tw.patch(root, changes, { key: "id" })).toEqualTypeOf<TreeNode<Row>[]>();
});

test("onFault gets the rows, and does not widen their type", () => {
  const rows = [{ id: 1, up: 0 }];
  type Row = (typeof rows)[number];
  const log = (fault: tw.RowFault<unknown>) => fault.code;
  const roots = tw.fromRows(rows, { id: "id", parentId: "up", cycles: "root", onFault: log });
  expectTypeOf(roots).toEqualTypeOf<tw.TreeNode<Row>[]>();
  tw.fromRows(rows, {
    id: "id",
    parentId: "up",
    onFault: (fault) => expectTypeOf(fault.rows).toEqualTypeOf<Row[]>(),
  });
  // @ts-expect-error a repeated id is not made a root
  tw.fromRows(rows, { id: "id", parentId: "up", duplicates: "root" });
});

test("the annotation of a result does not stand in for an option", () => {
  type Row = { id: number };
  type Post = Row & { replies: Post[] };
  const roots = [] as tw.TreeNode<Row>[];
  const posts: Post[] = tw.toNested(roots, { children: "replies", emptyLists: true });
  // @ts-expect-error the lists would be called children
  posts.push(...(tw.toNested(roots, { emptyLists: true }) satisfies Post[]));
  // @ts-expect-error a leaf would have no list
  void (tw.toNested(roots) satisfies tw.Nested<Row, "children", true>[]);
  type Menu = { id: number; children: { id: number }[]; items: (Menu | { id: 1; z: 1 })[] };
  const menus = [] as Menu[];
  // @ts-expect-error the values would lack children, and keep items
  void (tw.fromNested(menus) satisfies tw.TreeNode<tw.NestedValue<Menu, "items">>[]);
  // @ts-expect-error the path would lead through children
  void (tw.pathToItem(menus, 1) satisfies tw.ItemOf<Menu, "items">[] | null);
  const toItem = () => ({ kids: ["b"] });
  // @ts-expect-error kids would stay a list of text
  void (tw.buildItems(["a"], toItem) satisfies tw.BuiltItem<{ kids: string[] }, "kids">[]);
});
