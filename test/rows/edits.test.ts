import { produce } from "immer";
import { describe, expect, test } from "vitest";
import { indexRows, insertRow, moveRow, removeRow } from "../../src/index.js";
import { frozen, idsOf, ordered, rowsOf, shape, showRows } from "../support/rows.js";
import { expectRefusal } from "../support/trees.js";

const rows = rowsOf("a:0(b:0(c:0),d:1),e:1");

test("a move gives the next table and the rows to update", () => {
  const moved = { id: "b", up: null, at: 2 };
  expect(moveRow(rows, "b", { after: "e" }, ordered)).toEqual({
    rows: [rows[0], moved, ...rows.slice(2)],
    added: [],
    changed: [moved],
    removed: [],
  });
});

test("without positions, rows move in the array with their descendants", () => {
  const result = moveRow(rows, "b", { after: "d" }, shape);
  expect([idsOf(result.rows), result.changed]).toEqual(["a d b c e", []]);
});

test("a removal lists children before their parents", () => {
  expect(idsOf(removeRow(rows, ["e", "b", "a"], ordered).removed)).toBe("c b d a e");
});

test("a place inside a moved row, or past the end, is refused", () => {
  for (const place of [{ parent: "a" }, { before: "c" }]) {
    expectRefusal(() => moveRow(rows, "a", place, ordered), "cycle", 'row at index 0 (id "a")');
  }
  expectRefusal(() => moveRow(rows, "b", { parent: "a", index: 2 }, shape), "invalid", "0 to 1");
});

describe("insertRow", () => {
  const insert = (fresh) => insertRow(rows, fresh, { before: "e" }, ordered);

  test("takes subtrees in any order, and keeps the positions that fit", () => {
    const result = insert(
      frozen([
        { id: "z", up: "x", at: 30 },
        { id: "x", up: "a", at: "n/a" },
        null,
        { id: "w", up: "x" },
        { id: "y", up: "x", at: 10 },
        { id: "v", up: "v", at: -9 },
      ]),
    );
    expect(showRows(result.rows)).toBe("a:0(b:0(c:0),d:1),x:1(y:10,z:30,w:31),v:2,e:3");
    expect([idsOf(result.added), idsOf(result.changed)]).toEqual(["x y z w v", "e"]);
  });

  test.each([
    ["x", "invalid", "A new row must be an object"],
    [new Set([{ id: "x" }]), "invalid", "as an array"],
    [new (class Page {})(), "invalid", "Use plain objects"],
    [[{ id: "x" }, { id: "y", up: "x", at: "?" }], "invalid", '(id "y") has the position "?"'],
    [
      [
        { id: "x", up: "y" },
        { id: "y", up: "x" },
      ],
      "cycle",
      "Clear the parent id",
    ],
  ])("refuses %o", (fresh, code, part) => {
    expectRefusal(() => insert(fresh), code, part);
  });
});

describe("what drivers and libraries give", () => {
  test("rows without a prototype, in a subclass of Array", () => {
    class Result extends Array {
      constructor(query) {
        super();
        this.command = query.command.toUpperCase();
      }
    }
    const result = new Result({ command: "select" });
    for (const row of rows) result.push(Object.assign(Object.create(null), row));
    for (const options of [shape, ordered]) {
      for (const edit of [
        (table) => moveRow(table, "b", { parent: "e" }, options),
        (table) => insertRow(table, { id: "x" }, { after: "a" }, options),
        (table) => removeRow(table, "b", options),
      ]) {
        expect(edit(result)).toEqual(edit(rows));
        expect(edit(result).rows.constructor).toBe(Array);
      }
    }
  });

  test("an instance of a class is read, but refused by an edit that would not even copy it", () => {
    const table = [...rows, Object.assign(new (class Page {})(), { id: "x", up: "e" })];
    expect(indexRows(table, ordered).get("x")).toBe(table[5]);
    expectRefusal(() => removeRow(table, "c", ordered), "invalid", '(id "x")', "plain objects");
  });

  test("a draft of Immer", () => {
    const next = produce({ rows }, (draft) => {
      draft.rows = moveRow(draft.rows, "c", { parent: "e" }, ordered).rows;
    });
    expect(showRows(next.rows)).toBe("a:0(b:0,d:1),e:1(c:0)");
    expect(next.rows[0]).toBe(rows[0]);
  });

  test("an empty line stays where it is", () => {
    const table = [rows[0], { id: "" }, ...rows.slice(1)];
    expect(idsOf(moveRow(table, "e", { before: "d" }, shape).rows)).toBe("a  b c e d");
  });
});

describe("a table with faults", () => {
  const orphans = frozen([...rows, { id: "o", up: "gone", at: "?" }, { id: "p", up: "o" }]);
  const loop = frozen([...rows, { id: "o", up: "p" }, { id: "p", up: "o" }]);

  test.each([
    [orphans, { ...ordered, orphans: "drop" }],
    [loop, { ...ordered, cycles: "drop" }],
  ])(
    "dropped rows stay untouched and count as absent, but their ids are taken",
    (table, options) => {
      expect(removeRow(table, ["a", "e", "o", "p"], options).rows).toEqual(table.slice(-2));
      expect(moveRow(table, "p", { parent: null }, options).rows).toBe(table);
      expectRefusal(() => moveRow(table, "a", { parent: "p" }, options), "invalid", "dropped");
      expectRefusal(() => moveRow(table, "a", { after: "x" }, options), "invalid", "no row has");
      expectRefusal(() => insertRow(table, { id: "p" }, { parent: null }, options), "duplicate-id");
      expect(indexRows(table, options).get("p")).toBe(null);
    },
  );

  test.each([
    [orphans, "orphan", 'Otherwise mend it, or set orphans to "drop".'],
    [loop, "cycle", 'or set cycles to "drop".'],
    [[...rows, rows[0]], "duplicate-id", "Change one."],
    [[{ id: 1, up: { id: 2 } }], "orphan", "a field that holds the id alone."],
    [[{ id: 1 }, { id: 2, Up: 1 }], "invalid", 'Set parentId to "Up".'],
    [
      [
        { id: 1, up: "" },
        { id: "", up: "", name: "Total" },
      ],
      "cycle",
      "or give it an id.",
    ],
  ])("a message offers only what edits take: %#", (table, code, part) => {
    expectRefusal(() => removeRow(table, "a", shape), code, part);
  });

  test("a name with dots reaches no nested field", () => {
    const remove = () => removeRow([{ id: 1, a: { up: 2 } }], 1, { id: "id", parentId: "a.up" });
    expectRefusal(remove, "invalid", "a field of the row itself");
  });
});

test.each([
  [{ orphans: "root" }, 'In an edit, orphans must be "throw" or "drop"'],
  [{ cycles: "root" }, "In an edit, cycles"],
  [{ duplicates: "first" }, "In an edit, duplicates"],
  [{ parentId: (row) => row.up }, "property name"],
  [{ position: (row) => row.at }, "property name"],
  [{ position: "id" }, 'position, so that option must be a property name of its own, not "id"'],
  [{ position: "up" }, 'of its own, not "up"'],
  [{ parentId: "id" }, 'parentId, so that option must be a property name of its own, not "id"'],
  [{ noParent: null, id: null }, "id must be"],
  [{ noParent: "delete" }, "noParent"],
])("the options %o are refused", (options, part) => {
  expectRefusal(() => removeRow(rows, "a", { ...ordered, ...options }), "invalid", part);
});

test("an edit needs an array and options, and keeps to maxNodes", () => {
  expectRefusal(() => removeRow(new Set(rows), "a", shape), "invalid", "rows must be an array");
  expectRefusal(() => removeRow(rows, "a"), "invalid", "property name");
  expectRefusal(() => indexRows(rows), "invalid", "property name");
  expectRefusal(() => removeRow(rows, "a", { ...shape, maxNodes: 4 }), "limit");
});
