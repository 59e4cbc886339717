import fc from "fast-check";
import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { all, expectRefusal, forest, forests, named, show } from "../support/trees.js";

const descending = (x, y) => y.value - x.value;
const EDITS = [
  (a) => tw.addChild(a, "new"),
  (a) => tw.wrap(a, "new"),
  tw.remove,
  tw.removeChildren,
  tw.spliceUp,
  tw.appendChild,
  tw.prependChild,
  tw.insertBefore,
  tw.insertAfter,
  tw.replace,
  (a, b) => tw.insertChildAt(a, 1, b),
  (a, b, c) => tw.appendChildren(a, [b, c]),
  (a, b, c) => tw.setChildren(a, [b, c]),
  (a, b, c) => tw.prune(tw.rootOf(a), (node) => node === b || node === c),
  (a, b, c) => tw.skip(tw.rootOf(a), (node) => node === b || node === c),
  (a) => tw.sortTree(tw.rootOf(a), descending),
];

test("an edit that meets a frozen node is refused whole", () => {
  const picks = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(
      forests({ maxLength: 8 }),
      fc.constantFrom(...EDITS),
      picks,
      (text, edit, picks) => {
        const roots = forest(text);
        const nodes = all(roots);
        const [frozen, ...targets] = picks.map((pick) => nodes[pick % nodes.length]);
        Object.freeze(frozen);
        try {
          edit(...targets);
        } catch (error) {
          expect([error.name, show(nodes.filter((node) => node.isRoot))]).toEqual([
            "TreeError",
            text,
          ]);
        }
      },
    ),
    { numRuns: 5000 },
  );
});

test("a move into a frozen tree leaves the node where it was", () => {
  const { r, a, ice } = named("r(a),ice");
  expectRefusal(() => tw.appendChild(Object.freeze(ice), a), "invalid", "frozen");
  expect(show(r)).toBe("r(a)");
});

test("a sort whose comparator edits the siblings is refused", () => {
  const { r, a } = named("r(b,a(x))");
  const compare = (x, y) => (tw.spliceUp(a), x.value < y.value ? -1 : 1);
  expectRefusal(() => tw.sortChildren(r, compare), "modified");
  expect(show(r)).toBe("r(b,x)");
});
