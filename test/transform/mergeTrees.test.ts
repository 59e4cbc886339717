import fc from "fast-check";
import { expect, test } from "vitest";
import { fromPaths, mergeTrees } from "../../src/index.js";
import { expectRefusal, forest, show } from "../support/trees.js";

const key = (node) => node.value.toLowerCase();

test.each([
  ["r(a(x),b)", "R(c,A(y,X)),s", "R(A(X,y),b,c),s"],
  ["r(a(x))", "r(x)", "r(a(x),x)"],
  ["", "r(a)", "r(a)"],
  ["r(a)", "", "r(a)"],
])("%s merged with %s is %s", (left, right, merged) => {
  const [a, b] = [forest(left), forest(right)];
  expect([show(mergeTrees(a, b, { key })), show(a), show(b)]).toEqual([merged, left, right]);
});

test("combine gets the original nodes", () => {
  const combine = (a, b) => `${a.value}${a.childCount}${b.value}${b.childCount}`;
  expect(show(mergeTrees(forest("r(a)"), forest("R(b,A)"), { key, combine }))).toBe("r1R2(a0A0,b)");
});

test("refusals", () => {
  expectRefusal(() => mergeTrees(forest("r(a,A)"), [], { key }), "duplicate-id", '"a"', "1 of a");
  expectRefusal(() => mergeTrees(forest("r"), forest("r,R"), { key }), "duplicate-id", "0 of b");
  expectRefusal(() => mergeTrees(forest("r"), [], { key: "id" }), "invalid", "no key");
  expectRefusal(() => mergeTrees([], []), "invalid", "key");
  expectRefusal(() => mergeTrees([], [], { key, combine: 1 }), "invalid", "combine");
});

test("merging trees of paths is reading both lists of paths", () => {
  const paths = fc.array(fc.array(fc.constantFrom("a", "b", "__proto__"), { maxLength: 4 }));
  const names = (roots) => show(roots, ({ name }) => name);
  fc.assert(
    fc.property(paths, paths, (a, b) => {
      const merged = mergeTrees(fromPaths(a), fromPaths(b), { key: "name" });
      expect(names(merged)).toBe(names(fromPaths([...a, ...b])));
    }),
  );
});
