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

/** Runs the edit on the picked nodes of a fresh forest, and says what came of it. */
function outcomeOf(text, edit, [frozenPick, ...picks], freezes) {
  const nodes = all(forest(text));
  const nodeAt = (pick) => nodes[pick % nodes.length];
  if (freezes) Object.freeze(nodeAt(frozenPick));
  let refusal = null;
  try {
    edit(...picks.map(nodeAt));
  } catch (error) {
    refusal = `${error.name}: ${error.message}`;
  }
  return { refusal, forest: show([...new Set(nodes.map((node) => tw.rootOf(node)))]) };
}

test.each(EDITS)(
  "with a frozen node, edit %# is refused whole or does what it does without",
  (edit) => {
    const picks = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
    const met = new Set();
    fc.assert(
      fc.property(forests({ maxLength: 8 }), picks, (text, picks) => {
        const [frozen, twin] = [true, false].map((freezes) =>
          outcomeOf(text, edit, picks, freezes),
        );
        if (/^TreeError.*frozen/.test(frozen.refusal)) {
          expect(frozen.forest).toBe(text);
          met.add("refused");
        } else {
          expect(frozen).toEqual(twin);
          if (frozen.forest !== text) met.add("done");
        }
      }),
      { numRuns: 500 },
    );
    expect(met).toEqual(new Set(["refused", "done"]));
  },
);

test.each(EDITS)("edit %# is not refused for a frozen node in another tree", (edit) => {
  const text = "0(1(2,3),4(5)),6";
  expect(outcomeOf(text, edit, [6, 1, 4, 5], true)).toEqual(
    outcomeOf(text, edit, [6, 1, 4, 5], false),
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
