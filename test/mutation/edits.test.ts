import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal, forest, named, show, tree } from "../support/trees.js";

const SAMPLE = "r(a,b(b1,b2),c)";
const among = (names) => (node) => names.split(" ").includes(node.value);
const descending = (x, y) => (x.value < y.value ? 1 : -1);

test.each([
  [({ a }) => tw.addChild(a, "x"), "x", "r(a(x),b(b1,b2),c)"],
  [({ c, b }) => tw.appendChild(c, b), "b(b1,b2)", "r(a,c(b(b1,b2)))"],
  [({ r, b2 }) => tw.prependChild(r, b2), "b2", "r(b2,a,b(b1),c)"],
  [({ r, a }) => tw.insertChildAt(r, 2, a), "a", "r(b(b1,b2),c,a)"],
  [({ r, b1 }) => tw.insertChildAt(r, 3, b1), "b1", "r(a,b(b2),c,b1)"],
  [({ a, c }) => tw.insertBefore(a, c), "c", "r(c,a,b(b1,b2))"],
  [({ b1, a }) => tw.insertAfter(b1, a), "a", "r(b(b1,a,b2),c)"],
  [({ a, b, b1 }) => tw.appendChildren(a, [b1, b]), "a(b1,b(b2))", "r(a(b1,b(b2)),c)"],
  [({ a, b }) => tw.appendChildren(a, tw.eachChild(b)), "a(b1,b2)", "r(a(b1,b2),b,c)"],
  [({ r, c, b1 }) => tw.setChildren(r, [c, b1]), "r(c,b1)", "r(c,b1)"],
  [({ b }) => tw.remove(b), "b(b1,b2)", "r(a,c)"],
  [({ r }) => tw.remove(r), SAMPLE, SAMPLE],
  [({ b }) => tw.removeChildren(b), "b1,b2", "r(a,b,c)"],
  [({ b, b2 }) => tw.replace(b, b2), "b2", "r(a,b2,c)"],
  [({ b }) => tw.wrap(b, "w"), "w(b(b1,b2))", "r(a,w(b(b1,b2)),c)"],
  [({ r }) => tw.wrap(r, "w"), `w(${SAMPLE})`, SAMPLE],
  [({ b }) => tw.spliceUp(b), "b1,b2", "r(a,b1,b2,c)"],
  [({ r }) => tw.spliceUp(r), "a,b(b1,b2),c", "r"],
  [({ r }) => tw.prune(r, among("a b2")), "r(b(b1),c)", "r(b(b1),c)"],
  [({ b, c }) => tw.prune([b, c], among("b")), "c", "r(a,c)"],
  [({ r }) => tw.prune(r, (node) => node.isLeaf), "r(b)", "r(b)"],
  [({ r, b }) => tw.prune([b, r, r], among("")), SAMPLE, SAMPLE],
  [({ r }) => tw.skip(r, among("r b b1")), "a,b2,c", "r"],
  [({ b }) => tw.skip(b, among("b")), "b1,b2", "r(a,b1,b2,c)"],
  [({ r }) => tw.skip(r, (node) => node.parent?.value === "r"), "r(b1,b2)", "r(b1,b2)"],
  [({ r }) => tw.sortChildren(r, descending), "r(c,b(b1,b2),a)", "r(c,b(b1,b2),a)"],
  [({ a, b }) => tw.sortTree([a, b], descending), "b(b2,b1),a", "r(a,b(b2,b1),c)"],
])("%o returns %s and leaves %s", (edit, returned, after) => {
  const nodes = named(SAMPLE);
  expect(show(edit(nodes))).toBe(returned);
  expect(show(nodes.r)).toBe(after);
});

test.each(["insertBefore", "insertAfter", "replace"])("%s with itself does nothing", (name) => {
  const { r, b } = named(SAMPLE);
  expect([tw[name](b, b) === b, tw[name](r, r) === r, show(r)]).toEqual([true, true, SAMPLE]);
});

test("sorting is stable", () => {
  const byLength = (x, y) => x.value.length - y.value.length;
  expect(show(tw.sortTree(forest("rr(zz,y,aa,b),s"), byLength))).toBe("s,rr(y,b,zz,aa)");
});

describe("a call that throws changes nothing", () => {
  test.each([
    [({ b }) => tw.appendChild(b, b), "cycle", "own subtree"],
    [({ b2, r }) => tw.prependChild(b2, r), "cycle", "own subtree"],
    [({ b1, b }) => tw.insertBefore(b1, b), "cycle", "own subtree"],
    [({ b1, r }) => tw.replace(b1, r), "cycle", "own subtree"],
    [({ b1, a, b }) => tw.appendChildren(b1, [a, b]), "cycle", "own subtree"],
    [({ a, c }) => tw.setChildren(a, [c, a]), "cycle", "own subtree"],
    [({ r, a }) => tw.insertAfter(r, a), "no-parent", "root"],
    [({ r, a }) => tw.replace(r, a), "no-parent", "root"],
    [({ r, a }) => tw.insertChildAt(r, 3, a), "invalid", "from 0 to 2, not 3"],
    [({ r, b1 }) => tw.insertChildAt(r, -1, b1), "invalid", "from 0 to 3, not -1"],
    [({ r, b1 }) => tw.insertChildAt(r, 0.5, b1), "invalid", "0.5"],
    [({ r }) => tw.appendChild(r, "x"), "invalid", "addChild"],
    [({ b, a }) => tw.setChildren(b, [a, "x"]), "invalid", "addChild"],
    [({ b, a }) => tw.setChildren(b, a), "invalid", "array or iterable"],
    [({ b, a, c }) => tw.appendChildren(b, [a, c, a]), "invalid", "index 2 is listed twice"],
    [({ a }) => tw.createNode("x", [a, a]), "invalid", "twice"],
    [({ r }) => tw.sortTree(r, (x, y) => x.value < y.value), "invalid", "must return a number"],
    [({ r }) => tw.prune(r, "a"), "invalid", "test must be a function"],
  ])("%o is refused with %s", (edit, code, part) => {
    const nodes = named(SAMPLE);
    expectRefusal(() => edit(nodes), code, part);
    expect(show(nodes.r)).toBe(SAMPLE);
  });

  test.each(["prune", "skip", "sortTree"])("%s passes on the caller's exception", (name) => {
    const root = tree("r(b,a,c(d,e))");
    const failure = new RangeError("mine");
    const callback = (x, y) => {
      if (x.value === "d" || x.value === "e") throw failure;
      return y ? descending(x, y) : x.value === "a";
    };
    expect(() => tw[name](root, callback)).toThrow(failure);
    expect(show(root)).toBe("r(b,a,c(d,e))");
  });
});

test("an array of roots does not follow edits, and the children of a hidden root do", () => {
  const roots = forest("a,b,c");
  const [a, b, c] = roots;
  const top = tw.createNode("", roots);
  tw.appendChild(a, b);
  tw.insertBefore(a, c);
  expect(show(roots)).toBe("a(b),b,c");
  expect(tw.render(tw.children(top))).toBe("c\na\n└── b");
});
