// Which id a parent id names, as parsers and database drivers spell them.
import { Long, ObjectId, UUID } from "bson";
import { describe, expect, test } from "vitest";
import { expectRefusal } from "../../support/trees.js";
import { load, table } from "./tables.js";

describe("ids that are objects", () => {
  const hex = (n) => `${n}`.padStart(24, "a");
  const KINDS = {
    ObjectId: [(n) => new ObjectId(hex(n)), hex(9)],
    UUID: [(n) => new UUID(`${hex(n)}00000000`), "aaaa-aaaa-aaa9"],
    Long: [(n) => Long.fromNumber(n), "parent 9"],
    // None of these is valid UTF-8, so as text they would all be equal.
    Buffer: [(n) => Buffer.from([0xf0 + n]), "<f9>"],
    "view of a buffer": [(n) => new Uint8Array([Math.random() * 255, n]).subarray(1), "<09>"],
    Date: [(n) => new Date(n), "1970-01-01T00:00:00.009Z"],
    "extended JSON": [(n) => ({ $oid: hex(n) }), hex(9)],
    "composite key": [(n) => ["shop", n], '["shop",9]'],
  };

  test.each(Object.entries(KINDS))("%s matches by content", (_, [make, shown]) => {
    const rows = (...pairs) => table(...pairs.map((pair) => pair.map(make)));
    expect(load(rows([1], [2, 1], [3, 2], [4, 1]))).toBe("a(b(c),d)");
    expect(load(rows([1, 0], [2, 1]), { rootIds: [make(0)] })).toBe("a(b)");
    expectRefusal(() => load(rows([1], [2, 9])), "orphan", shown);
    expectRefusal(
      () => load(rows([9], [2, 9], [9])),
      "duplicate-id",
      "index 0 and 2",
      shown.replace("parent", "id"),
    );
    expectRefusal(() => load(rows([1, 9], [9, 1])), "cycle", shown.replace("parent", "→"));
  });

  test("an ObjectId matches its hex string, both ways", () => {
    const rows = table(
      [new ObjectId(hex(1))],
      [hex(2), hex(1).toUpperCase()],
      [3, new ObjectId(hex(2))],
    );
    expect(load(rows)).toBe("a(b(c))");
  });

  test("identity comes first", () => {
    const [x, y] = [new Date(0), new Date(0)];
    expect(load(table([x], [y], [1, y], [2, x]))).toBe("a(d),b(c)");
  });

  test.each([
    [Buffer.from("1"), "1"],
    [Buffer.from([0x12]), "12"],
    [{}, {}],
    [new Map(), new Map()],
    [{ deep: {} }, { deep: {} }],
    [["a,b"], ["a", "b"]],
    [Symbol("a"), Symbol("a")],
  ])("%o is not %o", (id, parentId) =>
    expectRefusal(() => load(table([id], [2, parentId])), "orphan"),
  );
});

describe("ids written another way", () => {
  const uuid = "123e4567-e89b-12d3-a456-426614174000";

  test.each([
    ["1", "1.0"],
    ["1", " 1"],
    [-1, "-1.00"],
    ["north ", "north"],
    [uuid, uuid.toUpperCase()],
  ])("%o is the parent %o", (id, parentId) =>
    expect(load(table([id, NaN], [2, parentId]))).toBe("a(b)"),
  );

  test("the closest writing wins, and a tie is refused", () => {
    expect(load(table(["1.0"], ["1"], [2, 1], [3, "1.0"]))).toBe("a(d),b(c)");
    expectRefusal(() => load(table(["1 "], ["1"], [2, " 1"])), "duplicate-id", "0 and 1");
  });

  test.each([
    ["North", "north", 'Change that to "North"'],
    ["Zürich", "Zurich", 'Change that to "Zürich"'],
    ["007", 7, 'Change that to "007"'],
    [0, "00", "Change that to 0"],
    ["1.1", "1.10", "rootIds"],
    [1, -1, "rootIds"],
    ["9007199254740993", "9007199254740992.0", "rootIds"],
  ])("%o is not the parent %o", (id, parentId, advice) => {
    expectRefusal(() => load(table([id], ["x", parentId])), "orphan", advice);
  });
});

test('the parent "1" is not the id "1.0"', () => {
  expect(load(table(["1.0", "1"], ["1.1", "1"]), { orphans: "root" })).toBe("a,b");
});

test("a root that is its own parent needs rootIds", () => {
  const rows = table([1, 1], [2, 1]);
  expect([load(rows, { rootIds: [1] }), load(rows, { rootIds: ["1"] })]).toEqual(["a(b)", "a(b)"]);
  expectRefusal(() => load(rows), "cycle", "1 → 1", "rootIds");
  expectRefusal(() => load(table([1, 1], [2, 2]), { rootIds: [1] }), "cycle", "2 → 2");
});
