import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal } from "../support/trees.js";
import { chain, N, star } from "./shapes.js";

const FIELDS = { id: "id", parentId: "parentId" };
const key = (node) => node.value;
// 7,919 is coprime to N, so this is a permutation.
const shuffled = (items) => items.map((_, index) => items[(index * 7919) % items.length]);

describe.each([chain, star])("a $name of 1,000,000", ({ make, height, leafCount }) => {
  test("rows, in order and shuffled", () => {
    const rows = JSON.parse(JSON.stringify(tw.toRows(make().root)));
    for (const table of [rows, shuffled(rows)]) {
      const [root] = tw.fromRows(table, FIELDS);
      expect([tw.size(root), tw.height(root)]).toEqual([N, height]);
    }
    rows[0].parentId = N - 1;
    expectRefusal(() => tw.fromRows(rows, FIELDS), "cycle");
  });

  test("paths, shuffled", () => {
    const paths = tw.toPaths(make().root, { name: key });
    const [root] = tw.fromPaths(shuffled(paths));
    expect([paths.length, tw.size(root), tw.height(root)]).toEqual([leafCount, N, height]);
  });

  test("diagrams", () => {
    const { root } = make();
    expect(tw.toDot(root).endsWith(" -> n999999;\n}")).toBe(true);
    expect(tw.toMermaid(root).endsWith(" --> n999999")).toBe(true);
  });

  test("diff and patch, when almost every node moves", () => {
    const { root } = make();
    const after = tw.mapTree(root, (node) => (node.value * 7919) % N);
    expect(tw.equals(tw.patch(root, tw.diff(root, after, { key }), { key }), after)).toBe(true);
  });
});

test("one node moved among 100,000 siblings is one change", () => {
  const before = tw.completeTree(Array(100_001).keys(), { arity: Infinity });
  const after = tw.clone(before);
  tw.insertChildAt(after, 90_000, tw.childAt(after, 10));
  expect(tw.diff(before, after, { key })).toEqual([
    { type: "move", key: 11, parent: 0, after: 90_001 },
  ]);
});

test("an outline of 1,000,000 lines, and lines of 1,000,000 characters", () => {
  expect(tw.size(tw.fromOutline(tw.render(star.make().root)))).toBe(N);
  for (const filler of [" ", "|", "─", "1", "| "]) {
    expect(tw.fromOutline(`r\n└── a\n${filler.repeat(N)}x`)[0].value).toBe("r");
  }
});
