import fc from "fast-check";
import { expect, test } from "vitest";
import { addChild, remove, select, size, topDown } from "../../src/index.js";
import {
  all,
  expectRefusal,
  forest,
  forests,
  kids,
  named,
  show,
  tree,
  values,
} from "../support/trees.js";

const big = (node) => node.value > 5;

test("nodes with equal values are both kept, and a selection is Roots", async () => {
  const tens = select(tree("1(2(10),10)")).descendants(big);
  expect([tens.values(), size(tens)]).toEqual([["10", "10"], 2]);
  expect([...(await topDown(tens, (node) => node.parent.value)).values()]).toEqual(["2", "1"]);
});

test("upward steps leave the starting subtree", () => {
  const { b, c } = named("r(a(b),c)");
  expect(values(select([b, c, b]).ancestors())).toBe("a r");
  expect(values(select(b).parent().parent().children())).toBe("a c");
});

test("it is lazy, immutable and re-iterable, even from an iterator", () => {
  const root = tree("1(6,7)");
  const asked = [];
  const start = select([root].values());
  const found = start.descendants((node) => asked.push(node) && big(node));
  expect(asked).toEqual([]);
  expect([found.first().value, asked.length]).toEqual(["6", 1]);
  const again = select(found);
  addChild(root, "8");
  expect([values(found), values(again), values(start)]).toEqual(["6 7 8", "6 7 8", "1"]);
  expect(start.parent().first()).toBe(null);
});

test("each runs now, on a snapshot, and returns the selection", () => {
  const root = tree("r(a(b),c)");
  const below = select(root).descendants();
  const removed = [];
  expect(below.each((node) => removed.push(remove(node)))).toBe(below);
  expect([show(removed), below.toArray()]).toEqual(["a,b,c", []]);
});

test.each(["filter", "each", "findAncestor", "descendants"])(
  "%s refuses a non-function at once",
  (step) => {
    expectRefusal(() => select([])[step]("a"), "invalid", "function");
  },
);

test("any chain of steps agrees with arrays", () => {
  const even = (node) => node.value % 2 === 0;
  const above = (node) => (node.parent ? [node.parent, ...above(node.parent)] : []);
  const steps = fc.constantFrom(
    [(s) => s.parent(), (node) => above(node).slice(0, 1)],
    [(s) => s.children(), kids],
    [(s) => s.ancestors(), above],
    [(s) => s.ancestors(even), (node) => above(node).filter(even)],
    [(s) => s.findAncestor(even), (node) => above(node).filter(even).slice(0, 1)],
    [(s) => s.descendants(), (node) => all(kids(node))],
    [(s) => s.descendants(even), (node) => all(kids(node)).filter(even)],
    [(s) => s.filter(even), (node) => [node].filter(even)],
  );
  fc.assert(
    fc.property(
      forests(),
      fc.array(fc.nat()),
      fc.array(steps, { maxLength: 4 }),
      (text, picks, chain) => {
        const nodes = all(forest(text));
        let expected = picks.map((pick) => nodes[pick % nodes.length]);
        let selection = select(expected);
        for (const [step, naive] of chain)
          [selection, expected] = [step(selection), expected.flatMap(naive)];
        expect(values(selection)).toBe(values(new Set(expected)));
      },
    ),
  );
});
