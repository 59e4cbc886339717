import { expectTypeOf, test } from "vitest";
import * as tw from "../../src/index.js";
import type { TreeNode } from "../../src/index.js";

declare const root: TreeNode<string | number>;
declare const isNumber: (node: typeof root) => node is TreeNode<number>;

test("a guard narrows a selection until it steps on", () => {
  const numbers = tw.select(root).descendants(isNumber);
  expectTypeOf(numbers.filter((node) => node.value > 1).values()).toEqualTypeOf<number[]>();
  expectTypeOf(numbers.parent().values()).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(tw.leaves(numbers)).toEqualTypeOf<(typeof root)[]>();
});

test("passes give a map of awaited results", () => {
  type Results<R> = Promise<Map<typeof root, R>>;
  const { signal } = new AbortController();
  expectTypeOf(tw.topDown(root, async (node) => node.isLeaf, { signal })).toEqualTypeOf<
    Results<boolean>
  >();
  expectTypeOf(
    tw.topDown(root, async (_, above: number | undefined) => (above ?? 0) + 1),
  ).toEqualTypeOf<Results<number>>();
  expectTypeOf(tw.bottomUp(tw.select(root), (_, below: string[]) => below.join())).toEqualTypeOf<
    Results<string>
  >();
  expectTypeOf(tw.unfoldAsync("/", async (path) => [path])).toEqualTypeOf<
    Promise<TreeNode<string>>
  >();
});
