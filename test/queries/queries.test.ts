import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import {
  all,
  expectRefusal,
  forest,
  forests,
  kids,
  named,
  tree,
  trees,
  values,
} from "../support/trees.js";

const { r, a, b, b1, b2, x, c, s } = named("r(a,b(b1(x),b2),c),s");
const isLeaf = (node) => node.isLeaf;

test.each([
  [() => tw.children(r), "a b c"],
  [() => tw.siblings(b), "a c"],
  [() => tw.siblings(r), ""],
  [() => tw.ancestors(x), "b1 b r"],
  [() => tw.pathTo(x), "r b b1 x"],
  [() => tw.descendants(b), "b1 x b2"],
  [() => tw.leaves([r, s]), "a x b2 c s"],
  [() => tw.pathBetween(x, c), "x b1 b r c"],
  [() => tw.pathBetween(b, b), "b"],
  [() => tw.findAll(r, isLeaf, { order: "bfs" }), "a c b2 x"],
  [() => tw.findAll(r, () => true, { order: "post", maxDepth: 1, reverse: true }), "c b a r"],
])("%o lists %s", (query, expected) => {
  expect(Array.isArray(query())).toBe(true);
  expect(values(query())).toBe(expected);
});

test.each([
  [() => tw.childAt(r, 1), b],
  [() => tw.childAt(r, -3), a],
  [() => tw.childAt(r, 3), null],
  [() => tw.childAt(r, -4), null],
  [() => tw.siblingIndex(c), 2],
  [() => tw.siblingIndex(r), 0],
  [() => tw.rootOf(x), r],
  [() => tw.rootOf(s), s],
  [() => tw.size([r, b, s]), 12],
  [() => tw.size([]), 0],
  [() => tw.depth(x), 3],
  [() => tw.height(b), 2],
  [() => tw.height(s), 0],
  [() => tw.find(b, isLeaf), x],
  [() => tw.find(b, isLeaf, { order: "bfs" }), b2],
  [() => tw.find(r, () => false), null],
  [() => tw.findAncestor(x, () => true), b1],
  [() => tw.findAncestor(x, isLeaf), null],
  [() => tw.branchingPoint(x), b],
  [() => tw.branchingPoint(r), null],
  [() => tw.isAncestorOf(r, r), false],
  [() => tw.commonAncestor(x, b2), b],
  [() => tw.commonAncestor(x, s), null],
  [() => tw.pathBetween(x, s), null],
])("%o has its answer", (query, expected) => expect(query()).toBe(expected));

test("snakePaths yields a fresh array for each leaf", () => {
  expect([...tw.snakePaths([b, s])].map(values)).toEqual(["b b1 x", "b b2", "s"]);
});

test("bad questions are invalid", () => {
  expectRefusal(() => tw.comparePosition(a, s), "invalid", "different trees");
  expectRefusal(() => tw.childAt(r, 0.5), "invalid", "0.5");
  expectRefusal(() => tw.find(r, isLeaf, { order: "toString" }), "invalid", "order");
});

test("the relations of every pair agree with the naive answers", () => {
  fc.assert(
    fc.property(trees({ maxLength: 10 }), (text) => {
      const nodes = all(tree(text));
      const holds = (top, node) => all(top).includes(node);
      for (const [i, p] of nodes.entries()) {
        kids(p).forEach((kid, at) =>
          expect([tw.childAt(p, at) === kid, tw.siblingIndex(kid)]).toEqual([true, at]),
        );
        for (const [j, q] of nodes.entries()) {
          const common = nodes.findLast((top) => holds(top, p) && holds(top, q));
          const only = (end, other) => nodes.filter((top) => holds(top, end) && !holds(top, other));
          expect(tw.isAncestorOf(p, q)).toBe(p !== q && holds(p, q));
          expect(tw.comparePosition(p, q)).toBe(Math.sign(i - j));
          expect(tw.commonAncestor(p, q)).toBe(common);
          expect(values(tw.pathBetween(p, q))).toBe(
            values([...only(p, q).reverse(), common, ...only(q, p)]),
          );
        }
      }
    }),
  );
});

describe("equals", () => {
  test("holds just when the forests are written the same", () => {
    const small = forests({ maxLength: 4 });
    fc.assert(fc.property(small, small, (p, q) => tw.equals(forest(p), forest(q)) === (p === q)));
  });

  test("takes a node for a forest of one, and a comparison of nodes", () => {
    const sameLetter = (p, q) => p.value === q.value.toLowerCase();
    expect(tw.equals(tree("r(a)"), forest("R(A)"), sameLetter)).toBe(true);
    expect(tw.equals(tree("r(a,b)"), tree("R(A(B))"), sameLetter)).toBe(false);
  });

  const sameValue = (p, q) => tw.equals(new tw.TreeNode(p), new tw.TreeNode(q));
  const looped = (n) => {
    const value = { n, list: [] };
    value.list.push(value);
    return value;
  };
  const deep = (end) =>
    Array(50_000)
      .fill(0)
      .reduce((inner) => ({ inner }), end);

  test.each([
    ["key order", { a: 1, b: [{ c: NaN }] }, { b: [{ c: NaN }], a: 1 }, true],
    ["NaN", NaN, NaN, true],
    ["zeros", [0], [-0], true],
    ["equal dates", { at: new Date(5) }, { at: new Date(5) }, true],
    ["no prototype", Object.create(null), {}, true],
    ["another realm", runInNewContext("({ a: [1] })"), { a: [1] }, true],
    ["loops", looped(1), looped(1), true],
    ["other dates", new Date(5), new Date(6), false],
    ["a date and a number", new Date(5), 5, false],
    ["other keys", { a: undefined }, { b: undefined }, false],
    ["more keys", { a: 1 }, { a: 1, b: 2 }, false],
    ["a hole", Array(1), [1], false],
    ["lengths", [1], [1, 2], false],
    ["an array and an object", [], {}, false],
    ["null", { a: {} }, { a: null }, false],
    ["maps", new Map(), new Map(), false],
    ["other loops", looped(1), looped(2), false],
  ])("compares values: %s", (_, p, q, expected) => {
    expect([sameValue(p, q), sameValue(q, p)]).toEqual([expected, expected]);
  });

  test("compares deep values", () => {
    expect([sameValue(deep(1), deep(1)), sameValue(deep(1), deep(2))]).toEqual([true, false]);
  });
});
