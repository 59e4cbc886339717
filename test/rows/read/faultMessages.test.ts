// Each test meets an orphan, a loop or a repeated id, and then does what the message says.
import { ObjectId } from "bson";
import { describe, expect, test } from "vitest";
import { fromRows } from "../../../src/index.js";
import { expectRefusal } from "../../support/trees.js";
import { load, table } from "./tables.js";

describe("a parent id inside an array or object", () => {
  const oid = (digit) => new ObjectId(digit.repeat(24));
  class Entity {
    id = "a";
  }

  test.each([
    [table(["a"], ["b", ["a"]]), '["a"]', "array", (row) => row.parentId?.[0]],
    [table(["a", []], ["b", ["a"]]), "[]", "array", (row) => row.parentId[0] ?? null],
    [table([1], [2, [1, "Shoes"]]), '[1,"Shoes"]', "array", (row) => row.parentId?.[0]],
    [table([1n], [2n, [1n]]), "[1n]", "array", (row) => row.parentId?.[0]],
    [table(["a"], ["b", { id: "a" }]), '{"id":"a"}', "object", (row) => row.parentId?.id],
    [table(["a"], ["b", [{ id: "a" }]]), '[{"id":"a"}]', "array", (row) => row.parentId?.[0].id],
    [table(["a"], ["b", new Entity()]), "(object)", "object", (row) => row.parentId?.id],
    [
      table([oid("a")], [oid("b"), [oid("a")]]),
      `[${oid("a")}]`,
      "array",
      (row) => row.parentId?.[0],
    ],
    [table([{ k: 1 }], [{ k: 2 }, [{ k: 1 }]]), '[{"k":1}]', "array", (row) => row.parentId?.[0]],
  ])("case %# is shown as written, and a function reads it", (rows, shown, kind, parentId) => {
    const advice = `Set parentId to a function that takes the id out of that ${kind}`;
    expectRefusal(() => load(rows), "orphan", `parent ${shown}. ${advice}`);
    expect(() => load(rows)).not.toThrow(/rootIds|orphans/);
    expect(load(rows, { parentId })).toBe("a(b)");
  });

  test("a large or circular one is cut short", () => {
    const loop = { id: 1 };
    loop.self = loop;
    const refuses = (up, shown) => expectRefusal(() => load(table([1, up])), "orphan", shown);
    refuses(loop, '{"id":1,"self":{"id":1,"self":(object)}}.');
    refuses([...Array(99).keys()], "[0,1,2,3,4,5,6,7,8,9,…].");
    refuses(["x".repeat(150), "y".repeat(150)], `"${"y".repeat(45)}…. Set`);
  });
});

test.each([
  [table([1], [2, 0], [3, 2]), "0", 0],
  [
    table(
      [["eu", 1]],
      [
        ["eu", 2],
        ["eu", 0],
      ],
      [
        ["eu", 3],
        ["eu", 2],
      ],
    ),
    '["eu",0]',
    ["eu", 0],
  ],
  [table([1], [2, new Date(0)], [3, 2]), "1970-01-01T00:00:00.000Z", new Date(0)],
])("an unknown parent, case %#", (rows, shown, marker) => {
  const advice = 'List that in rootIds, or set orphans to "root" or "drop"';
  expectRefusal(() => load(rows), "orphan", `parent ${shown}. ${advice}`);
  expect(load(rows, { rootIds: [marker] })).toBe("a,b(c)");
  expect(load(rows, { orphans: "root" })).toBe("a,b(c)");
  expect(load(rows, { orphans: "drop" })).toBe("a");
});

test("a parent in another spelling", () => {
  expectRefusal(() => load(table(["N"], [2, "n"])), "orphan", 'Change that to "N"');
  expect(load(table(["N"], [2, "N"]))).toBe("a(b)");
});

test("a root that is its own parent", () => {
  const rows = table([1, 1], [2, 1]);
  expectRefusal(() => load(rows), "cycle", "list it in rootIds");
  expect(load(rows, { rootIds: [1] })).toBe("a(b)");
});

test("a parent id with a field called toString is an orphan like any other", () => {
  for (const parent of [[{ toString: 1 }], { toString: 1, toJSON: 2 }]) {
    const rows = [{ id: 1, parent }];
    expectRefusal(() => fromRows(rows, { id: "id", parentId: "parent" }), "orphan", '"toString":1');
  }
});

test("a loop or a repeated id names its option, where that helps", () => {
  const loop = table([1, 2], [2, 1]);
  expectRefusal(() => load(loop), "cycle", 'set cycles to "root" or "drop"');
  expectRefusal(() => load(table([1, 1])), "cycle", "rootIds", "set cycles");
  expect(load(loop, { cycles: "root" })).toBe("a(b)");
  const oid = () => new ObjectId("a".repeat(24));
  for (const rows of [table([1], [1], [2, 1]), table([oid()], [oid()], [2, oid()])]) {
    expectRefusal(() => load(rows), "duplicate-id", 'set duplicates to "first" or "last"');
    expect(load(rows, { duplicates: "last" })).toBe("b(c)");
  }
  for (const rows of [table([1], ["1"], [2, 1n]), table([oid()], [`${oid()}`], [2, oid()])]) {
    expectRefusal(() => load(rows, { duplicates: "last" }), "duplicate-id", "Change one.");
  }
});
