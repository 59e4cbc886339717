import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";
import type { SortedMap, TreeNode } from "../../src/index.js";

test("string paths are for string keys", () => {
  expectTypeOf(new tw.KeyedTree<string, Date>().get("a/b")).toEqualTypeOf<Date | undefined>();
  expectTypeOf(new tw.KeyedTree<number>().ensure([1]).path()).toEqualTypeOf<number[]>();
  // @ts-expect-error the keys are numbers
  new tw.KeyedTree<number>().get("1/2");
  // @ts-expect-error read-only
  new tw.KeyedTree().children.clear();
});

test("all four maps are a SortedMap, and infer from their entries", () => {
  const entries: [number, string][] = [];
  for (const Structure of [tw.BinarySearchTree, tw.AvlTree, tw.RedBlackTree, tw.BTree]) {
    expectTypeOf(new Structure(entries)).toExtend<SortedMap<number, string>>();
  }
  expectTypeOf(new tw.BTree([[1, "a"]], { compare: (a, b) => a - b }).floor(1)).toEqualTypeOf<
    [number, string] | undefined
  >();
  expectTypeOf(new tw.BTree(entries).toTree()).toEqualTypeOf<TreeNode<number[]> | null>();
  expectTypeOf(new tw.AvlTree(entries).toTree()).toEqualTypeOf<TreeNode<number | null> | null>();
  expectTypeOf([...new tw.Trie([["a", 1]])]).toEqualTypeOf<[string, number][]>();
  expectTypeOf(new tw.Heap([1]).pop()).toEqualTypeOf<number | undefined>();
});

test("a sorted map is a ReadonlyMap, and JSON keeps its types", () => {
  expectTypeOf(new tw.BTree([[1, "a"]])).toExtend<ReadonlyMap<number, string>>();
  expectTypeOf(new tw.Trie<number>().toJSON()).toEqualTypeOf<[string, number][]>();
  expectTypeOf(tw.KeyedTree.fromJSON(new tw.KeyedTree<number, Date>().toJSON())).toEqualTypeOf<
    tw.KeyedTree<number, Date>
  >();
});
