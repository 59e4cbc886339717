import { ObjectId } from "bson";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromRows } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";

/** Rows named a, b, c… */
const table = (...pairs) => pairs.map(([id, up], at) => ({ id, up, name: "abcdefghijkl"[at] }));

/** The forest, and then each fault. */
function load(rows, options) {
  const faults = [];
  const onFault = (fault) => {
    expect(fault).toEqual({ ...fault, rows: fault.indexes.map((index) => rows[index]) });
    faults.push(`${fault.code} ${fault.indexes}`);
  };
  const roots = fromRows(rows, { id: "id", parentId: "up", onFault, ...options });
  return [show(roots, (row) => row.name), ...faults];
}

test("a loop is cut above its earliest row, or dropped with what hangs from it", () => {
  const rows = table([9, 3], [1], [2, 4], [3, 2], [4, 3], [5, 5]);
  expect(load(rows, { cycles: "root" })).toEqual(["b,c(d(a,e)),f", "cycle 2,3,4", "cycle 5"]);
  expect(load(rows, { cycles: "drop", rootIds: [5] })).toEqual(["b,f", "cycle 2,3,4"]);
});

test("the kept row stands at its own place, and the others' parents count for nothing", () => {
  const rows = table([1], [2, "unknown"], [3, 1], [2, 1], [4, 2]);
  expect(load(rows, { duplicates: "last" })).toEqual(["a(c,d(e))", "duplicate-id 1,3"]);
  expect(load(rows, { duplicates: "first", orphans: "drop" })).toEqual([
    "a(c)",
    "duplicate-id 1,3",
    "orphan 1",
  ]);
});

test("which ids are one", () => {
  const hex = "a".repeat(24);
  const countKept = (...ids) =>
    fromRows(
      ids.map((id) => ({ id })),
      { id: "id", parentId: "up", duplicates: "first" },
    ).length;
  expect(countKept(new ObjectId(hex), new ObjectId(hex))).toBe(1);
  expect(countKept(new Date(5), new Date(5), new Date(6))).toBe(2);
  expect(countKept(Buffer.from("a"), Buffer.from("a"), ["a", 1], ["a", 1])).toBe(2);
  expect(countKept(1, "1", " 1", 1n, [1], ["1"], hex, new ObjectId(hex))).toBe(8);
  const [one, twin] = [{ name: "a" }, { name: "a" }];
  const byIdentity = { id: (row) => row, parentId: "up", duplicates: "first" };
  expect(load([one, twin, one], byIdentity)).toEqual(["a,a", "duplicate-id 0,2"]);
});

test("indexes count the empty rows, and an empty parent is still found", () => {
  const rows = [{}, ...table(["n"], ["n"])];
  const options = { id: (row) => row.id ?? "All", parentId: (row) => (row.id ? "All" : null) };
  expect(load(rows, { ...options, duplicates: "last" })).toEqual([
    "undefined(b)",
    "duplicate-id 1,2",
  ]);
});

test("a parent field that only a dropped row has is not misspelt", () => {
  const rows = [
    { id: 1, Up: 2, name: "a" },
    { id: 1, up: null },
  ];
  expect(load(rows, { duplicates: "first" })).toEqual(["a", "duplicate-id 0,1"]);
});

test.each([
  [table([1, 9], [2, 2]), { orphans: "root" }, "cycle"],
  [table([1], [1], [2, 9]), { duplicates: "first" }, "orphan"],
  [table([1], [1], [null]), { duplicates: "first" }, "invalid"],
  [table([1], [1], [2, 1]), { duplicates: "first", parentId: "UP" }, "invalid"],
  [[], { cycles: "first" }, "invalid"],
  [[], { duplicates: "drop" }, "invalid"],
  [[], { onFault: [] }, "invalid"],
])("onFault hears nothing of a call that fails: %#", (rows, options, code) => {
  const heard = [];
  expectRefusal(() => load(rows, { onFault: (fault) => heard.push(fault), ...options }), code);
  expect(heard).toEqual([]);
});

function naiveLoad(rows, { duplicates, orphans, cycles }) {
  const faults = [];
  const settle = (code, option, faulty) => {
    if (option === "throw") throw Object.assign(new Error(), { code });
    faults.push([code, faulty.map((row) => rows.indexOf(row))]);
  };
  const kept = rows.filter((row) => {
    const same = rows.filter(({ id }) => id === row.id);
    if (same.length > 1 && same[0] === row) settle("duplicate-id", duplicates, same);
    return row === same.at(duplicates === "last" ? -1 : 0);
  });
  const parentOf = new Map();
  for (const row of kept) {
    const parent = row.up === null ? "root" : kept.find(({ id }) => id === row.up);
    if (!parent) settle("orphan", orphans, [row]);
    parentOf.set(row, parent ?? orphans);
  }
  for (const row of kept) {
    let above = row;
    const ancestors = kept.map(() => (above = parentOf.get(above)));
    if (!ancestors.includes(row)) continue;
    settle(
      "cycle",
      cycles,
      kept.filter((other) => ancestors.includes(other)),
    );
    parentOf.set(row, cycles);
  }
  const write = (parent) =>
    kept
      .filter((row) => parentOf.get(row) === parent)
      .map((row) => `${row.name}(${write(row)})`.replace("()", ""))
      .join();
  faults.sort((a, b) => a[1][0] - b[1][0]);
  return [write("root"), ...faults.map(([code, indexes]) => `${code} ${indexes}`)];
}

test.each([(n) => n, (n) => `id${n}`])(
  "dirty tables with the ids %s match a naive model",
  (idOf) => {
    const id = fc.nat(9).map(idOf);
    const tables = fc.array(fc.tuple(id, fc.option(id)), { maxLength: 12, size: "max" });
    const choice = (a, b) => fc.constantFrom(a, b, a, b, "throw");
    const choices = fc.record({
      duplicates: choice("first", "last"),
      orphans: choice("root", "drop"),
      cycles: choice("root", "drop"),
    });
    fc.assert(
      fc.property(tables, choices, (pairs, options) => {
        const [actual, expected] = [load, naiveLoad].map((read) => {
          try {
            return read(table(...pairs), options);
          } catch (error) {
            if (!error.code) throw error;
            return error.code;
          }
        });
        expect(actual).toEqual(expected);
      }),
    );
  },
);
