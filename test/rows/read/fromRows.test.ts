import fc from "fast-check";
import { expect, test } from "vitest";
import { fromRows } from "../../../src/index.js";
import { expectRefusal, naturals, show } from "../../support/trees.js";

const FIELDS = { id: "id", parentId: "parentId" };
const table = (...pairs) => pairs.map(([id, parentId]) => Object.freeze({ id, parentId }));
const load = (rows, options?) =>
  show(fromRows(rows, { ...FIELDS, ...options }), (row) => String(row.id));

test("a generator of rows may add to rootIds", () => {
  const rootIds = new Set();
  function* rows() {
    rootIds.add(9);
    yield* table([1, 9], [2, 1]);
  }
  expect(load(rows(), { rootIds })).toBe("1(2)");
});

test.each([
  ["no rows", [], {}, ""],
  ["children first", table([3, 1], [2, 1], [1, null], [4]), {}, "1(3,2),4"],
  ["a real id 0", table([0, null], [1, 0]), { rootIds: [0] }, "0(1)"],
  ["markers", table([1, 0], [2, "NULL"], [3, 1]), { rootIds: [0, "NULL"] }, "1(3),2"],
  ["a marker as text", table(["1", "0"], ["2", "-1"]), { rootIds: [0, -1] }, "1,2"],
  ["a marker before a loose id", table(["0", null], [1, 0]), { rootIds: [0] }, "0,1"],
  ["blank parents", table(["1", ""], ["2", " "], ["3", "1"]), {}, "1(3),2"],
  ["a real blank id", table(["", null], ["a", ""]), {}, "(a)"],
  ["mixed kinds", table(["1", null], [2, 1], [3n, "2"], [4, 3], [5, 4n]), {}, "1(2(3(4(5))))"],
  ["exact before loose", table([1, null], ["1", null], ["a", 1], ["b", "1"]), {}, "1(a),1(b)"],
  ["awkward ids", table(["__proto__"], ["constructor", "__proto__"]), {}, "__proto__(constructor)"],
  ["a flat list", [{ id: 1 }, { id: 2 }], {}, "1,2"],
  ["promoted orphans", table([2, 9], [1], [3, 2]), { orphans: "root" }, "2(3),1"],
  ["dropped orphans", table([2, 9], [1], [3, 2]), { orphans: "drop" }, "1"],
  [
    "negative and fractional ids",
    table([-1], [0.5, -1], [2 ** 40, 0.5], [7, "-1"]),
    {},
    "-1(0.5(1099511627776),7)",
  ],
])("reads %s", (_, rows, options, expected) => expect(load(rows, options)).toBe(expected));

test("holds class instances from a generator as they are", () => {
  class Employee {
    #number;
    constructor(number) {
      this.#number = number;
    }
    get id() {
      return this.#number;
    }
  }
  const staff = [new Employee(1), new Employee(2)];
  const source = (function* () {
    yield* staff;
  })();
  const [boss] = fromRows(source, { id: "id", parentId: (row) => row.id - 1, rootIds: [0] });
  expect([boss.value === staff[0], boss.firstChild.value === staff[1]]).toEqual([true, true]);
});

test.each([
  [table([1], [2, 9]), {}, "orphan", ["index 1", "id 2", "parent 9", "orphans", "rootIds"]],
  [table([1, 0]), {}, "orphan", ["parent 0"]],
  [table([3], [1, "03"]), {}, "orphan", ['parent "03"']],
  [table(["a"], ["b"], ["a"]), {}, "duplicate-id", ['"a"', "index 0 and 2"]],
  [table([0], [7], [7]), {}, "duplicate-id", ["id 7", "index 1 and 2"]],
  [table([1], [5, 2], [2, 3], [3, 2]), { orphans: "drop" }, "cycle", [": 2 → 3 → 2."]],
  [table(["a", "a"]), { orphans: "root" }, "cycle", ['"a" → "a"']],
  [Array.from(Array(99), (_, id) => ({ id, parentId: (id + 1) % 99 })), {}, "cycle", ["9 → …"]],
  [[{ ID: 2, name: "x" }, { ID: 3 }], {}, "invalid", ["index 0", '"ID", "name"']],
  [[null], {}, "invalid", ["index 0", "none"]],
  [table([NaN]), {}, "invalid", ["no id"]],
  [[{ name: "a" }], { id: "constructor" }, "invalid", ["no id"]],
  [[{ id: 1 }, { id: 2, parent_id: 1 }], {}, "invalid", ['"parentId"', '"parent_id"']],
  [[{ id: 1, "Parent ID": "" }], {}, "invalid", ['"Parent ID"']],
  [[{ id: 1, "\uFEFFparentId": "" }], {}, "invalid", ["Set parentId to"]],
  [[], { parentId: undefined }, "invalid", ["parentId must be"]],
  [[], { orphans: "keep" }, "invalid", ['"drop"']],
  [[], { rootIds: "NULL" }, "invalid", ["rootIds"]],
  ["1,2", {}, "invalid", ["rows"]],
  [naturals(), { id: (n) => n, maxNodes: 10 }, "limit", ["maxNodes"]],
])("refusal %#", (rows, options, code, parts) =>
  expectRefusal(() => load(rows, options), code, ...parts),
);

test("agrees with a naive reading of any table", () => {
  const ids = fc.oneof(fc.nat(8), fc.constantFrom(-1, 5000, "a", "b"));
  const rows = fc.uniqueArray(fc.record({ id: ids, parentId: fc.option(ids, { freq: 3 }) }), {
    selector: (row) => row.id,
  });
  fc.assert(
    fc.property(rows, (rows) => {
      const parentOf = (row) => rows.find(({ id }) => id === row?.parentId);
      const write = (row) => {
        const inner = rows.filter((other) => parentOf(other) === row).map(write);
        return row.id + (inner.length > 0 ? `(${inner})` : "");
      };
      const read = () => load(rows, { orphans: "root" });
      if (rows.some((row) => rows.reduce(parentOf, row))) expectRefusal(read, "cycle");
      else
        expect(read()).toBe(
          rows
            .filter((row) => !parentOf(row))
            .map(write)
            .join(),
        );
    }),
  );
});
