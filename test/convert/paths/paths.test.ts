import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findAll, fromPaths, joinPath, pathTo, splitPath, toPaths } from "../../../src/index.js";
import { expectRefusal, forest, forests, named, show } from "../../support/trees.js";

const load = (items, options?) =>
  show(fromPaths(items, options), ({ name, item }) => name + (item === undefined ? "?" : ""));

describe("fromPaths", () => {
  test.each([
    [["b/x", "a", "b/y", "b"], {}, "b(x,y),a"],
    [["/a//b/", "", "/", "a/b", []], {}, "a?(b)"],
    [["./../*"], {}, ".?(..?(*))"],
    [[["a/b", "", 7], "__proto__/constructor"], {}, "a/b?(7),__proto__?(constructor)"],
    [["a::b:c"], { separator: "::" }, "a?(b:c)"],
    [["a\\b/c"], { separator: /([\\/])/g }, "a?(b?(c))"],
    [[{ path: "a/b" }, { path: ["a"] }], {}, "a(b)"],
    [[{ url: "a" }, "a/b"], { path: "url" }, "a(b)"],
    [[["a.b", 10]], { path: 0, separator: "." }, "a?(b)"],
    [["A/B"], { path: (text) => text.toLowerCase() }, "a?(b)"],
  ])("reads %j", (items, options, expected) => expect(load(items, options)).toBe(expected));

  test("keeps the item as given, a record before a string, and else the first", () => {
    const record = { path: "a" };
    expect(fromPaths(["a", record, "a"])[0].value.item).toBe(record);
    expect(fromPaths(["/a", "a"])[0].value).toEqual({ name: "a", item: "/a" });
  });

  test.each([
    [[{ path: "a/b" }, "c", { path: "/a/b/" }], {}, "duplicate-id", ["index 0 and 2", '"/a/b/"']],
    [[{ path: "/" }], {}, "invalid", ["index 0", "KeyedTree"]],
    [["a", { url: "a" }], {}, "invalid", ["index 1", "filter this one out"]],
    [[null], {}, "invalid", ["index 0"]],
    [[["a"], ["a", null, "c"]], {}, "invalid", ["segment", "index 1", "null"]],
    [7, {}, "invalid", ["items"]],
    [["a"], { separator: "" }, "invalid", ["separator"]],
    [["a/b/c"], { maxNodes: 2 }, "limit", []],
  ])("refusal %#", (items, options, code, parts) =>
    expectRefusal(() => load(items, options), code, ...parts),
  );

  test("holds every package of the lock file at its path", () => {
    const paths = Object.keys(
      JSON.parse(readFileSync("package-lock.json", "utf8")).packages,
    ).filter(Boolean);
    const listed = findAll(fromPaths(paths), (node) => node.value.item);
    expect(listed.map((node) => joinPath(pathTo(node).map((n) => n.value.name))).sort()).toEqual(
      paths.sort(),
    );
  });
});

test("toPaths lists the leaves from the given roots", () => {
  const { r, a } = named("r(a(b),c)");
  expect(toPaths([r, a], { name: (node) => node.value, separator: "." })).toEqual([
    "r.a.b",
    "r.c",
    "a.b",
  ]);
  expect(toPaths(fromPaths(["a/b"]), { name: "name" })).toEqual(["a/b"]);
  expectRefusal(
    () => toPaths(forest("r(a/b)"), { name: (node) => node.value }),
    "invalid",
    '"a/b"',
  );
  expectRefusal(() => toPaths(r), "invalid", "name");
});

test("paths make a round trip", () => {
  fc.assert(
    fc.property(forests(), fc.constantFrom("/", "::"), (text, separator) => {
      const paths = toPaths(forest(text), { name: (node) => node.value, separator });
      expect(show(fromPaths(paths, { separator }), (value) => value.name)).toBe(text);
    }),
  );
});

test("splitPath and joinPath", () => {
  expect([splitPath("/a//b/"), splitPath(""), splitPath("aBC", /(?=[A-Z])/)]).toEqual([
    ["a", "b"],
    [],
    ["a", "B", "C"],
  ]);
  expect([joinPath(["a", 1]), joinPath([])]).toEqual(["a/1", ""]);
  expectRefusal(() => joinPath(["a:", "b"], "::"), "invalid", '"a:"');
  expectRefusal(() => joinPath(["a"], /x/), "invalid", "separator");
  expectRefusal(() => joinPath("ab"), "invalid", "segments");
  expectRefusal(() => splitPath(5), "invalid", "5");
});

test("joinPath refuses just what would not split back", () => {
  const text = (minLength) =>
    fc.string({ unit: fc.constantFrom("a", ":", "-"), minLength, maxLength: 2 });
  fc.assert(
    fc.property(fc.array(text(0), { maxLength: 3 }), text(1), (segments, separator) => {
      const path = segments.join(separator);
      const splitsBack = JSON.stringify(splitPath(path, separator)) === JSON.stringify(segments);
      if (splitsBack) expect(joinPath(segments, separator)).toBe(path);
      else expectRefusal(() => joinPath(segments, separator), "invalid");
    }),
  );
});

test("rows of level columns may end in nulls", () => {
  const rows = [["a", null, null], ["a", "b", undefined], [null], "/"];
  expect(show(fromPaths(rows), (value) => value.name)).toBe("a(b)");
});
