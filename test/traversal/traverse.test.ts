import { expect, test } from "vitest";
import { traverse } from "../../src/index.js";
import { expectRefusal, naturals } from "../support/trees.js";

test.each([
  ["pre", [1, 2, 4], [1, 2]],
  ["bfs", [1, 2, 3], [1]],
])("in %s order asks only for the children it needs", (order, items, expanded) => {
  const asked = [];
  const doubles = (n) => (asked.push(n), [2 * n, null, 2 * n + 1]);
  const [a, b, c] = traverse(1, doubles, { order });
  expect([[a, b, c], asked]).toEqual([items, expanded]);
});

test.each(["pre", "post", "bfs"])("in %s order passes over null, but not 0 or ''", (order) => {
  const items = traverse("r", (item) => (item === "r" ? [null, 0, undefined, ""] : null), {
    order,
  });
  expect([...items].filter((item) => item !== "r")).toEqual([0, ""]);
});

const EDITS = {
  "splices it out": (list, at) => list.splice(at, 1),
  "replaces it": (list, at) => list.splice(at, 1, "new"),
  "replaces it by two": (list, at) => list.splice(at, 1, "new", "newer"),
  "splices out what came before": (list, at) => list.splice(0, at),
  "inserts before it": (list, at) => list.splice(at, 0, "new"),
  "splices it out, and appends": (list, at) => list.splice(at, 1) && list.push(null),
};

test.each(Object.entries(EDITS))("meets each item once if the visit of b %s", (_, edit) => {
  for (const order of ["pre", "post", "bfs"]) {
    const list = [..."abcd"];
    const seen = [];
    for (const item of traverse("r", (item) => (item === "r" ? list : null), { order })) {
      if (item === "b") edit(list, 1);
      if (item !== "r") seen.push(item);
    }
    expect(seen.join("")).toBe("abcd");
  }
});

test("goes on after an item and the next are spliced out, and meets what is appended", () => {
  const list = [..."abcd"];
  const seen = [];
  for (const item of traverse("r", (item) => (item === "r" ? list : null))) {
    if (item === "b") list.splice(1, 2);
    if (item === "d") list.push("e");
    seen.push(item);
  }
  expect(seen.join("")).toBe("rabde");
});

test("reads endless children lazily, and closes them", () => {
  const source = naturals();
  const [top, first, second] = traverse(-1, (n) => (n < 0 ? source : undefined));
  expect([top, first, second, source.next().done]).toEqual([-1, 0, 1, true]);
});

test("refuses what is no list, and an unknown order", () => {
  expectRefusal(() => [...traverse(1, () => "ab")], "invalid", '"ab"');
  expectRefusal(() => [...traverse(1, async () => [])], "invalid", "unfoldAsync");
  expectRefusal(() => [...traverse(1, () => [], { order: "in" })], "invalid", '"in"', '"bfs"');
});

test("goes level by level through an endless tree, from an item that is falsy", () => {
  const words = [];
  for (const word of traverse("", (start) => [start + "a", start + "b"], { order: "bfs" })) {
    if (word.length > 2) break;
    words.push(word);
  }
  expect(words).toEqual(["", "a", "b", "aa", "ab", "ba", "bb"]);
});

test("passes over the equal neighbour of an item that is spliced out, unless it has a copy", () => {
  const visit = (read) => {
    const list = [1, 1, 2];
    const seen = [];
    for (const item of traverse(0, (item) => (item === 0 ? read(list) : null))) {
      if (seen.push(item) === 2) list.shift();
    }
    return seen;
  };
  expect(visit((list) => list)).toEqual([0, 1, 2]);
  expect(visit((list) => [...list])).toEqual([0, 1, 1, 2]);
});

test("takes true for a mark, such as a widget's for not loaded, and not for one child", () => {
  expectRefusal(() => [...traverse(1, () => true)], "invalid", "returns null for it");
});
