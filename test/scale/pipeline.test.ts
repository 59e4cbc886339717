import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { kids } from "../support/trees.js";
import { chain, count, N, star } from "./shapes.js";

describe.each([chain, star])("a $name of 1,000,000", ({ make, height, leafCount }) => {
  describe.each([
    ["sync", (result) => result],
    ["async", async (result) => result],
  ])("with %s actions", (_, give) => {
    test("topDown", async () => {
      const { root, last } = make();
      const depths = await tw.topDown(root, (_, above = -1) => give(above + 1));
      expect([depths.size, depths.get(last)]).toEqual([N, height]);
    });

    test("bottomUp", async () => {
      const { root } = make();
      const sizes = await tw.bottomUp(root, (_, below) => give(below.reduce((a, b) => a + b, 1)));
      expect(sizes.get(root)).toBe(N);
    });

    test("unfoldAsync", async () => {
      const root = await tw.unfoldAsync(make().root, (node) => give(kids(node)));
      expect([tw.size(root), tw.height(root)]).toEqual([N, height]);
    });
  });

  test("overlapping selections", () => {
    const { root, nodes } = make();
    const inner = N - leafCount;
    expect(count(tw.select(root).descendants().descendants())).toBe(height - 1);
    expect(count(tw.select(nodes.toReversed()).descendants())).toBe(N - 1);
    expect(count(tw.select(nodes).ancestors())).toBe(inner);
    expect(count(tw.select(nodes).findAncestor((node) => node.isRoot))).toBe(1);
    expect(count(tw.select(nodes).parent().children())).toBe(N - 1);
  });
});

test("a KeyedTree of 500,000 siblings", () => {
  const root = new tw.KeyedTree();
  for (let n = 0; n < N / 2; n++) root.set(["top", n], n);
  let sum = 0;
  for (let n = 0; n < N / 2; n++) sum += root.get(["top", n]);
  expect([sum, count(root.entries()), count(`${root}`.split("\n"))]).toEqual([
    124_999_750_000, 500_002, 500_002,
  ]);
  for (let n = 0; n < N / 2; n++) root.delete(["top", n]);
  expect([...root.leafPaths()]).toEqual([["top"]]);
});

test("a KeyedTree 1,000,000 deep, attached a leaf at a time", () => {
  const root = new tw.KeyedTree();
  let last = root;
  for (let n = 0; n < N; n++) last = last.attach("k", new tw.KeyedTree());
  const [path] = root.leafPaths();
  expect([
    path.length,
    last.path().length,
    count(root.along(path)),
    tw.height(root.toTree()),
  ]).toEqual([N, N, N + 1, N]);
  expect(root.resolve(path) === last).toBe(true);
  expect(tw.KeyedTree.fromJSON(root.toJSON()).has(path)).toBe(true);
});
