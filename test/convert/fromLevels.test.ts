import fc from "fast-check";
import { expect, test } from "vitest";
import { fromLevels, toRows } from "../../src/index.js";
import { expectRefusal, forest, forests, naturals, show } from "../support/trees.js";

const load = (levels) =>
  show(
    fromLevels(
      levels.map((level) => ({ level, text: "x" })),
      { level: "level" },
    ),
    ({ level }) => `${level}`,
  );

test.each([
  [[], ""],
  [[1, 2, 2, 3, 1], "1(2,2(3)),1"],
  [[3, 2, 4, 3, 1], "3,2(4,3),1"],
  [[-1, 0.5, 0], "-1(0.5,0)"],
  [["2", " 10 ", 11n, "9"], "2( 10 (11),9)"],
])("the levels %o give %s", (levels, expected) => expect(load(levels)).toBe(expected));

test("passes over empty rows, and keeps the items themselves", () => {
  const rows = [["1", "a"], ["", ""], [], ["2", "b"], [null]];
  const [root] = fromLevels(rows, { level: 0, maxNodes: 2 });
  expect(root.firstChild.value).toBe(rows[3]);
});

test.each([undefined, null, "", "h2", NaN, Infinity, true])("the level %o is invalid", (level) => {
  expectRefusal(() => load([1, level]), "invalid", "index 1", "filter this one out");
});

test("refuses bad arguments, and an endless list", () => {
  expectRefusal(() => fromLevels([]), "invalid", "level");
  expectRefusal(() => fromLevels("ab", { level: "length" }), "invalid", "items");
  expectRefusal(() => fromLevels(naturals(), { level: (n) => n, maxNodes: 9 }), "limit");
});

test("reads back the depths of any forest, however they are stretched", () => {
  fc.assert(
    fc.property(forests(), fc.integer({ min: 1, max: 5 }), (text, step) => {
      const roots = fromLevels(toRows(forest(text)), { level: (row) => row.depth * step - 3 });
      return show(roots, (row) => row.value) === text;
    }),
  );
});
