import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, filterTree, mapTree, TreeNode } from "../../src/index.js";
import { all, forest, forests, kids, named, show, tree } from "../support/trees.js";

test("clone makes new nodes, shares values, and gives a node for a node", () => {
  const { b } = named("r(a,b(c),d)");
  b.value = { shared: true };
  const copy = clone(b);
  expect([copy instanceof TreeNode, copy === b, copy.isRoot]).toEqual([true, false, true]);
  expect(copy.value).toBe(b.value);
  expect(clone([])).toEqual([]);
  fc.assert(fc.property(forests(), (text) => show(clone(forest(text).values())) === text));
});

test("mapTree calls back with the original nodes, in pre-order", () => {
  let count = 0;
  const mapped = mapTree(tree("r(a(b),c)"), (node) => `${count++}${node.parent?.value ?? "-"}`);
  expect(show(mapped)).toBe("0-(1r(2a),3r)");
});

test("filterTree keeps the matches with their ancestors", () => {
  const roots = forest("r(a(x(y)),b),s");
  const isX = (node) => node.value === "x";
  expect(show(filterTree(roots, isX))).toBe("r(a(x))");
  expect(show(filterTree(roots, isX, { keepDescendants: true }))).toBe("r(a(x(y)))");
  expect(filterTree(roots[1], isX)).toEqual([]);
  expect(show(roots)).toBe("r(a(x(y)),b),s");
});

test("filterTree agrees with plain recursion", () => {
  const matches = (node) => node.value % 4 === 3;
  fc.assert(
    fc.property(forests().map(forest), fc.boolean(), (roots, keepDescendants) => {
      const write = (node) => {
        if (keepDescendants && matches(node)) return show(node);
        const inner = naive(kids(node));
        return node.value + (inner && `(${inner})`);
      };
      const naive = (nodes) =>
        nodes
          .filter((node) => all(node).some(matches))
          .map(write)
          .join();
      expect(show(filterTree(roots, matches, { keepDescendants }))).toBe(naive(roots));
    }),
  );
});
