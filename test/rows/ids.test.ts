// How ids are matched, and how parent ids are written.
import { ObjectId } from "bson";
import { describe, expect, test } from "vitest";
import { indexRows, insertRow, moveRow, removeRow } from "../../src/index.js";
import { frozen, idsOf, ordered, rowsOf, shape } from "../support/rows.js";
import { expectRefusal } from "../support/trees.js";

const objectId = (n) => new ObjectId(String(n).padStart(24, "0"));

describe.each([
  ["text", (n) => `n${n}`, (n) => `n${n}`],
  ["number", Number, String],
  ["bigint", BigInt, Number],
  ["ObjectId", objectId, objectId],
  ["ObjectId and hex", objectId, (n) => objectId(n).toHexString()],
  ["composite", (n) => ({ org: 1, n }), (n) => ({ org: 1, n })],
  ["array", (n) => [1, n], (n) => [1, n]],
])("%s ids", (_, own, named) => {
  const rows = frozen([
    { id: own(1), up: null, at: 0 },
    { id: own(2), up: named(1), at: 0 },
    { id: own(3), up: named(1), at: 1 },
  ]);

  test("a new parent id is the parent's own, and an old one is left as it is", () => {
    expect(moveRow(rows, named(3), { parent: named(2) }, ordered).changed[0].up).toBe(rows[1].id);
    expect(moveRow(rows, named(2), { after: named(3) }, ordered).changed[0].up).toBe(rows[1].up);
  });

  test("any spelling finds a row, and is taken", () => {
    expect(indexRows(rows, shape).pathTo(named(3))).toEqual([rows[0], rows[2]]);
    expect(removeRow(rows, [named(3), named(2), named(9)], shape).rows).toEqual([rows[0]]);
    expect(removeRow([], named(9), shape).removed).toEqual([]);
    for (const fresh of [{ id: named(2) }, [{ id: own(4) }, { id: named(4) }]]) {
      expectRefusal(
        () => insertRow(rows, fresh, { parent: null }, shape),
        "duplicate-id",
        "is taken",
      );
    }
  });

  test("a function or a whole row is no id", () => {
    for (const id of [() => true, rows[1]]) {
      expectRefusal(() => removeRow(rows, id, shape), "invalid", "Pass the row's id");
      expectRefusal(
        () => moveRow(rows, own(3), { parent: id }, shape),
        "invalid",
        "Pass the row's id",
      );
      expectRefusal(() => indexRows(rows, shape).get(id), "invalid", "Pass the row's id");
    }
  });
});

test("a copy of a row is no id either, but a row may be its own id", () => {
  const rows = rowsOf("a");
  expectRefusal(() => removeRow(rows, { ...rows[0] }, shape), "invalid", "Expected an id");
  expect(indexRows(rows, { ...shape, id: (row) => row }).get(rows[0])).toBe(rows[0]);
});

test("several ids may be a Set or an iterator, and odd names are ordinary ids", () => {
  const rows = rowsOf("__proto__(constructor),toString");
  expect(idsOf(removeRow(rows, new Set(["constructor"]), shape).rows)).toBe("__proto__ toString");
  expect(idsOf(removeRow(rows, ["__proto__", undefined].values(), shape).rows)).toBe("toString");
});

describe("the top level", () => {
  const table = (...ups) =>
    frozen([...ups.map((up, n) => ({ id: n + 1, ...up })), { id: 9, up: 1 }]);
  const lifted = (rows, place, options) =>
    moveRow(rows, 9, place, { ...shape, ...options }).changed;

  test.each([
    [[{ up: null }], { parent: null }, {}, null],
    [[{ up: "" }], { parent: null }, {}, ""],
    [[{ up: null }], { parent: "" }, {}, null],
    [[{}], { parent: null }, {}, null],
    [[{ up: 0 }], { parent: null }, { rootIds: [0] }, 0],
    [[{ up: "0" }], { parent: null }, { rootIds: [0] }, "0"],
    [[{ up: null }], { parent: "0" }, { rootIds: [0] }, 0],
    [[{ up: null }], { parent: null }, { rootIds: [0] }, null],
    [[{ up: "p" }, { up: null }], { parent: null }, { rootIds: ["p", null] }, null],
    [[{ up: 0 }, { up: "" }], { after: 2 }, { rootIds: [0] }, ""],
    [[{ up: 0 }, {}], { after: 2 }, { rootIds: [0] }, null],
  ])("among the roots %j, the place %j with %j writes %j", (roots, place, options, up) => {
    expect(lifted(table(...roots), place, options)).toStrictEqual([{ id: 9, up }]);
  });

  test("in an empty table, it is the first of rootIds or else null", () => {
    const first = (options) => insertRow([], { id: 1 }, { parent: null }, options).rows;
    expect(first({ ...ordered, rootIds: new Set([0, -1]) })).toEqual([{ id: 1, up: 0, at: 0 }]);
    expect(first(shape)).toEqual([{ id: 1, up: null }]);
  });

  test('noParent: "omit" leaves the field out', () => {
    expect(lifted(table({}), { parent: null }, { noParent: "omit" })).toStrictEqual([{ id: 9 }]);
    const { added } = insertRow(
      [],
      { id: 1, up: 7 },
      { parent: null },
      { ...shape, noParent: "omit" },
    );
    expect(added).toStrictEqual([{ id: 1 }]);
  });

  test("a root keeps its marker, unless the place is under another of rootIds", () => {
    const rows = table({ up: "p" }, { up: "q" }, { up: "" }, { up: null });
    const changed = (id, place) =>
      moveRow(rows, id, place, { ...shape, rootIds: ["p", "q"] }).changed;
    expect(changed(2, { parent: null })).toEqual([]);
    expect(changed(4, { before: 3 })).toEqual([]);
    expect(changed(2, { after: 1 })).toEqual([{ id: 2, up: "p" }]);
    expect(changed(4, { parent: "q" })).toEqual([{ id: 4, up: "q" }]);
  });

  test("null in rootIds takes a root from under another entry, and writes no other root", () => {
    const rows = table({ up: "p" }, { up: "" }, {}, { up: null });
    const options = { ...shape, rootIds: ["p", null] };
    expect(moveRow(rows, [1, 2, 3, 4], { parent: null }, options).changed).toEqual([
      { id: 1, up: null },
    ]);
    expect(moveRow(rows, 2, { after: 4 }, options).changed).toEqual([]);
  });

  test("a marker that is also a row's id is never written", () => {
    const rows = table({ up: 1 });
    const options = { ...shape, rootIds: [1] };
    expectRefusal(() => lifted(rows, { parent: null }, options), "invalid", "is a row's id");
    const { canMove } = indexRows(rows, options);
    expect([canMove(9, { parent: null }), canMove([1, 9], { parent: null })]).toEqual([
      false,
      true,
    ]);
    expect(moveRow(rows, [1, 9], { parent: null }, options).rows).toBe(rows);
  });

  test.each([
    { parent: NaN },
    { parent: undefined },
    { before: null },
    { after: "" },
    { parent: 7 },
  ])("%o is no place", (place) => {
    expectRefusal(() => lifted(table({}), place), "invalid", "For the top level");
    expect(indexRows(table({}), shape).canMove(9, place)).toBe(false);
  });

  test.each([undefined, null, NaN, "", 0, "0"])("%o is no id for a new row", (id) => {
    const insert = () => insertRow([], { id }, { parent: null }, { ...shape, rootIds: [0] });
    expectRefusal(insert, "invalid", "stand-in");
  });
});
