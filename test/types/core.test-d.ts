import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";
import type { TreeNode } from "../../src/index.js";

type File = { kind: "file"; size: number };
type Folder = { kind: "folder"; name: string };
type Entry = File | Folder;
declare const root: TreeNode<string>;
declare const entries: TreeNode<Entry>;

test("T flows through", () => {
  expectTypeOf(tw.createNode("r", [tw.createNode("a")])).toEqualTypeOf<TreeNode<string>>();
  expectTypeOf([...tw.preOrder([root])]).toEqualTypeOf<TreeNode<string>[]>();
  expectTypeOf([...tw.levels(new Set([root]))]).toEqualTypeOf<TreeNode<string>[][]>();
  expectTypeOf([...tw.traverse(1, (n) => [n, null])]).toEqualTypeOf<number[]>();
  expectTypeOf(tw.unfold(1, (n) => (n < 9 ? [n + 1] : null))).toEqualTypeOf<TreeNode<number>>();
  expectTypeOf(tw.skip(root, (node) => node.value.length)).toEqualTypeOf<TreeNode<string>[]>();
  expectTypeOf(tw.childAt(root, 0)).toEqualTypeOf<TreeNode<string> | null>();
  expectTypeOf(tw.fold(root, (_, sums: number[]) => sums.length)).toEqualTypeOf<number>();
  tw.walk(root, { leave: (node) => expectTypeOf(node).toEqualTypeOf<TreeNode<string>>() });
});

test("a node gives one result and a forest an array", () => {
  expectTypeOf(tw.clone(root)).toEqualTypeOf<TreeNode<string>>();
  expectTypeOf(tw.mapTree([root], (node) => node.isLeaf)).toEqualTypeOf<TreeNode<boolean>[]>();
  expectTypeOf(tw.toNested(entries).children?.[0]?.kind).toEqualTypeOf<Entry["kind"] | undefined>();
  expectTypeOf(tw.toNested([entries], { children: "items" })[0]!).toHaveProperty("items");
  expectTypeOf(tw.fromJSON(root.toJSON())).toEqualTypeOf<[TreeNode<string>]>();
  expectTypeOf(tw.fromJSON([root.toJSON()])).toEqualTypeOf<TreeNode<string>[]>();
  expectTypeOf(tw.fromJSON(0 as unknown)).toEqualTypeOf<TreeNode<unknown>[]>();
});

test("links are read-only and the value is not", () => {
  root.value = "new";
  // @ts-expect-error read-only
  root.parent = null;
  // @ts-expect-error read-only
  root.firstChild = null;
  // @ts-expect-error read-only
  root.lastChild = null;
  // @ts-expect-error read-only
  root.nextSibling = null;
  // @ts-expect-error read-only
  root.previousSibling = null;
  // @ts-expect-error read-only
  root.childCount = 0;
});

test("what is inserted does not widen T", () => {
  // @ts-expect-error null is no string
  tw.addChild(root, null);
  // @ts-expect-error a number is no string
  tw.wrap(root, 1);
  // @ts-expect-error a value is no node
  tw.appendChild(root, "a");
  // @ts-expect-error a wider node
  tw.replace(root, tw.createNode<string | null>(null));
  // @ts-expect-error values that are no objects
  tw.toNested(root);
});

test("a guard narrows the match, not its relatives", () => {
  const isFile = (node: TreeNode<Entry>): node is TreeNode<File> => node.value.kind === "file";
  const isFolder = (node: TreeNode<Entry>): node is TreeNode<Entry> & { value: Folder } =>
    node.value.kind === "folder";
  const file = tw.find(entries, isFile)!;
  expectTypeOf(file.value.size).toEqualTypeOf<number>();
  expectTypeOf(file.parent).toEqualTypeOf<TreeNode<Entry> | null>();
  expectTypeOf(tw.findAll([entries], isFolder)[0]!.value.name).toEqualTypeOf<string>();
  expectTypeOf(tw.findAncestor(file, isFolder)!.value.kind).toEqualTypeOf<"folder">();
  expectTypeOf(tw.addChild(tw.find(entries, isFolder)!, file.value)).toEqualTypeOf<
    TreeNode<Entry>
  >();
});

test("fromNested takes the children key out of every member of a union", () => {
  type Menu = { label: string; items?: Menu[] };
  type Directory = Folder & { children: (Directory | File)[] };
  const [menu] = tw.fromNested({} as Menu, { children: "items" });
  expectTypeOf(menu.value).toEqualTypeOf<{ label: string }>();
  const [top] = tw.fromNested({} as Directory);
  expectTypeOf(top.value).toEqualTypeOf<Folder | File>();
  expectTypeOf(tw.fromNested([] as (Directory | File)[])[0]!.value).toEqualTypeOf<Folder | File>();
  const [literal] = tw.fromNested({
    name: "r",
    children: [{ name: "a", children: [{ name: "b" }] }],
  });
  expectTypeOf(literal.value).toEqualTypeOf<{ name: string }>();
  // @ts-expect-error no such property
  tw.fromNested({} as Menu, { children: "itmes" });
});
