import fc from "fast-check";
import { expect, test } from "vitest";
import { createNode, equals, fromRows, mapTree, toRows } from "../../src/index.js";
import { expectRefusal, forest, forests, tree } from "../support/trees.js";

const FIELDS = { id: "id", parentId: "parentId" };

test("takes ids from a function or a property", () => {
  expect(toRows(tree("r(a)").firstChild, { id: (node) => node.value })).toEqual([
    { id: "a", parentId: null, depth: 0, value: "a" },
  ]);
  expect(toRows(createNode({ sku: 7 }), { id: "sku" })[0].id).toBe(7);
});

test("refuses ids that would not read back", () => {
  expectRefusal(
    () => toRows(tree("r(a,a)"), { id: (n) => n.value }),
    "duplicate-id",
    "1 and 2",
    '"a"',
  );
  expectRefusal(() => toRows(tree("r"), { id: "sku" }), "invalid", "Node 0");
});

test("round trip through JSON, with the levels in any order", () => {
  fc.assert(
    fc.property(forests().map(forest), fc.func(fc.nat()), (roots, rank) => {
      const rows = JSON.parse(JSON.stringify(toRows(roots))).sort(
        (a, b) => rank(a.depth) - rank(b.depth),
      );
      return equals(
        mapTree(fromRows(rows, FIELDS), (node) => node.value.value),
        roots,
      );
    }),
  );
});
