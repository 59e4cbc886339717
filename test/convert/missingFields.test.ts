// Each test meets a row without its id, level or path, and then does what the message says.
import { describe, expect, test } from "vitest";
import { fromLevels, fromPaths, fromRows, KeyedTree } from "../../src/index.js";
import { expectRefusal, show } from "../support/trees.js";

const load = (rows, options?) =>
  show(fromRows(rows, { id: "id", parentId: "up", ...options }), (row) => row.name);

test("a misnamed level or path", () => {
  const rows = [
    { h: 1, url: "a" },
    { h: 2, url: "a/b" },
  ];
  expectRefusal(() => fromLevels(rows, { level: "level" }), "invalid", "Set level to the property");
  expect(show(fromLevels(rows, { level: "h" }), (row) => row.url)).toBe("a(a/b)");
  expectRefusal(() => fromPaths(rows), "invalid", "Set path to the property");
  expect(show(fromPaths(rows, { path: "url" }), (value) => value.name)).toBe("a(b)");
});

test("a record at /", () => {
  const pages = [{ path: "/" }, { path: "/a" }];
  expectRefusal(() => fromPaths(pages), "invalid", 'KeyedTree can hold a value at "/"');
  const site = new KeyedTree();
  for (const page of pages) site.set(page.path, page);
  expect([site.value, site.children.get("a").value]).toEqual(pages);
});

describe("a row that lacks what the others have is to be filtered out", () => {
  const note = { note: "x" };
  const good = { id: 1, level: 1, path: "a", name: "a" };

  test.each([
    ["fromRows", (rows) => fromRows(rows, { id: "id", parentId: "up" })],
    ["fromLevels", (rows) => fromLevels(rows, { level: "level" })],
    ["fromPaths", (rows) => fromPaths(rows)],
  ])("%s", (_, read) => {
    expect(() => read([good, note])).toThrow(/index 1 .* filter (it|this one) out/i);
    expect(() => read([good, note])).not.toThrow(/Set /);
    expect(() => read([note, good])).toThrow(/index 0 .* filter (it|this one) out/i);
    expect(() => read([note])).toThrow(/Set (id|level|path) to/);
    expect(show(read([good]), (value) => value.name)).toBe("a");
  });

  test("an id function that throws on a later row does not hide the first", () => {
    const id = (row) => row.key.id;
    expectRefusal(() => load([{ key: {} }, note], { id }), "invalid", "index 0");
  });

  test("a path that a sheet made a number of is to be read as text", () => {
    expectRefusal(() => fromPaths([good, { path: 1.1 }]), "invalid", "as text");
  });
});
