// A misnamed parent field is refused, since every row would pass for a root.
import { describe, expect, test } from "vitest";
import { fromRows } from "../../../src/index.js";
import { expectRefusal } from "../../support/trees.js";
import { FIELDS, load, table } from "./tables.js";

describe("a parent field that no row has", () => {
  const withField = (name, value) => [
    { id: 1, name: "a", [name]: 0 },
    { id: 2, name: "b", [name]: value },
  ];

  test.each(["pid", "PPID", "ParentKey", "parent", "parent_category_id", "id_parent"])(
    "names %s",
    (name) => {
      expectRefusal(() => load(withField(name, "1")), "invalid", `Set parentId to "${name}"`);
    },
  );

  test.each([
    ["pid", 77],
    ["pid", 2],
    ["rank", 1],
    ["isParent", 1],
    ["parentCount", 1],
    ["transparent", 1],
  ])("roots with %s: %o still load", (name, value) =>
    expect(load(withField(name, value))).toBe("a,b"),
  );

  test("a dotted name needs a function", () => {
    const options = { parentId: "attrs.parent" };
    expectRefusal(() => load(withField("attrs", { parent: 1 }), options), "invalid", "a function");
    expect(load(withField("attrs", { parent: null }), options)).toBe("a,b");
    expect(load(withField("attrs.parent", 1), { ...options, rootIds: [0] })).toBe("a(b)");
  });
});

describe("valid rows that a guess must leave alone", () => {
  test.each([
    [
      { id: 1, pid: 2 },
      { id: 2, pid: 7 },
    ],
    [
      { id: 1, parentPostId: 1 },
      { id: 2, parentPostId: 1 },
    ],
    [
      { id: 1, pid: 2 },
      { id: 2, pid: 1 },
    ],
  ])("%j and %j are roots", (...rows) => expect(fromRows(rows, FIELDS).length).toBe(2));

  test.each([undefined, "", "0", -1])("a forest under another field, from %j, is named", (top) => {
    const rows = [
      { id: 1, pid: top },
      { id: 2, pid: 1 },
    ];
    expectRefusal(() => fromRows(rows, FIELDS), "invalid", '"pid"', "a function, which skips this");
    expect(fromRows(rows, { id: "id", parentId: (row) => row.parentId }).length).toBe(2);
  });
});

test("a misnamed field", () => {
  const rows = table([1], [2, 1]);
  expectRefusal(() => load(rows, { id: "ID" }), "invalid", 'one of its fields: "id"');
  expectRefusal(
    () => load(rows, { parentId: "PARENTID" }),
    "invalid",
    'Set parentId to "parentId"',
  );
  expect(load(rows, { id: "id", parentId: "parentId" })).toBe("a(b)");
});
