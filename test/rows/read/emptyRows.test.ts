// What a parser makes of an empty line is passed over, and a real row that is as empty is not.
import { describe, expect, test } from "vitest";
import { fromRows } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";
import { PARSERS, savings } from "../../convert/csvLayouts.js";
import { FIELDS, load, table } from "./tables.js";

describe("empty rows", () => {
  test("reach no callback, and count in indexes but not towards maxNodes", () => {
    const rows = [{}, [], { id: " " }, { id: null, name: undefined }, ...table([1], [2, 1])];
    expect(load(rows, { id: (row) => row.id.toFixed(), maxNodes: 2 })).toBe("a(b)");
    expectRefusal(() => load([...rows, {}, { id: 1 }]), "duplicate-id", "index 4 and 7");
    expectRefusal(() => load([...rows, { id: 3, parentId: 9 }]), "orphan", "index 6");
    expectRefusal(() => load([...rows, { name: "x" }]), "invalid", "index 6");
  });

  test("a mix of blank and null, a symbol and a hidden field make a real row", () => {
    const id = Symbol();
    expect(fromRows([{ id: "", parentId: null }], FIELDS).length).toBe(1);
    expect(fromRows([{ [id]: 1 }], { id, parentId: "up" }).length).toBe(1);
    expect(fromRows([Object.defineProperty({}, "id", { value: 1 })], FIELDS).length).toBe(1);
  });
});

describe.each(PARSERS)("fromRows through $name", ({ parse, columns: [id, parent, name] }) => {
  const CSV = "1,0,A\n2,1,B\n3,0,C";
  const load = (rows, options) => show(fromRows(rows, options), (row) => row[name]);

  test.each([
    Number,
    (cell) => parseInt(cell) || 0,
    (cell) => cell || "0",
    (cell) => BigInt(cell),
    (cell) => `row-${Number(cell)}`,
    (cell) => cell.toString().trim().padStart(3, "0"),
  ])("with ids from %s", async (convert) => {
    const options = { id: (row) => convert(row[id]), parentId: (row) => convert(row[parent]) };
    for (const text of savings(CSV)) {
      const rows = await parse(text);
      expect(load(rows, { ...options, rootIds: [convert("0")] })).toBe("A(B),C");
      expect(load(rows, { ...options, orphans: "root" })).toBe("A(B),C");
      expectRefusal(() => load(rows, options), "orphan", "index 0", "rootIds");
    }
  });

  test("each function is called once for each row, so it may count them", async () => {
    for (const text of savings(CSV)) {
      let [ids, parents] = [0, 0];
      const parentId = (row) => (parents++, row[parent]);
      expect(load(await parse(text), { id: () => ++ids, parentId, rootIds: [0] })).toBe("A(B),C");
      expect([ids, parents]).toEqual([3, 3]);
    }
  });

  test("rows that are their own ids", async () => {
    for (const text of savings(CSV)) {
      const rows = await parse(text);
      const parentId = (row) => rows.find((other) => other[id] === row[parent]);
      expect(load(rows, { id: (row) => row, parentId })).toBe("A(B),C");
    }
  });
});

describe("an empty row that another holds as its parent", () => {
  test("counts with its own parents, where rows are their ids", () => {
    const [top, middle, leaf] = [{}, {}, { name: "leaf" }];
    const parents = new Map([
      [leaf, middle],
      [middle, top],
    ]);
    const options = { id: (row) => row, parentId: (row) => parents.get(row) };
    const roots = fromRows([leaf, {}, middle, top], options);
    expect(show(roots, (row) => row.name ?? (row === top ? "top" : "middle"))).toBe(
      "top(middle(leaf))",
    );
    expectRefusal(() => fromRows([leaf, middle, top], { ...options, maxNodes: 2 }), "limit");
  });

  test("counts if the functions name it and give it no parent, as a grand total", () => {
    const total = { region: null, city: null };
    const rows = [{ region: "EU", city: "Paris" }, { region: "EU", city: null }, total];
    const id = (row) => row.city ?? row.region ?? "All";
    const parentId = (row) => (row.city ? row.region : row.region && "All");
    for (const orphans of ["throw", "root", "drop"]) {
      expect(show(fromRows(rows, { id, parentId, orphans }), id)).toBe("All(EU(Paris))");
    }
    expect(show(fromRows(rows, { id, parentId, rootIds: ["All"] }), id)).toBe("EU(Paris)");
  });

  test.each(["", "#", 0, "0", NaN])(
    "counts with the parent id %j, if that marks a root",
    (marker) => {
      const id = (row) => `/${row.path}`;
      const options = { id, parentId: (row) => (row.path ? "/" : marker), rootIds: ["#", 0, NaN] };
      expect(show(fromRows([{ path: "" }, { path: "a" }], options), id)).toBe("/(/a)");
    },
  );

  test("counts below a real row whose id is in rootIds", () => {
    const id = (row) => row.key ?? "none";
    const parentId = (row) => ({ 0: null, none: 0, 5: "none" })[id(row)];
    const rows = [{ key: 0 }, { key: null }, { key: 5 }];
    expect(show(fromRows(rows, { id, parentId, rootIds: [0] }), id)).toBe("0(none(5))");
  });

  test.each(["all", ""])("counts below the real row %j", (top) => {
    const id = (row) => row.dir ?? "none";
    const parentId = (row) => ({ none: top, x: "none" })[id(row)];
    const rows = [{ dir: top, title: "Top" }, { dir: null }, { dir: "x" }];
    const label = (row) => row.title ?? id(row);
    expect(show(fromRows(rows, { id, parentId }), label)).toBe("Top(none(x))");
  });

  test("counts as the empty path", () => {
    const parentId = (path) => (path.length > 0 ? JSON.stringify(path.slice(0, -1)) : undefined);
    const roots = fromRows([[], ["a"]], { id: (path) => JSON.stringify(path), parentId });
    expect(show(roots, (path) => path.length)).toBe("0(1)");
  });

  test.each([{ id: "" }, { id: null }, { id: null, parent: null }])(
    "%j is not the id 0",
    (line) => {
      const rows = [{ id: 1, parent: 0 }, line];
      const options = { id: (row) => Number(row.id), parentId: "parent" };
      expectRefusal(() => fromRows(rows, options), "orphan", "rootIds");
      const key = (cell) => `n${Number(cell)}`;
      const parentId = (row) => (row.parent === 0 ? key(row.parent) : null);
      expectRefusal(() => fromRows(rows, { id: (row) => key(row.id), parentId }), "orphan");
    },
  );

  test("does not count where it has no id", () => {
    const top = {};
    const rows = [top, { id: 1, parent: top }];
    expectRefusal(() => fromRows(rows, { id: "id", parentId: "parent" }), "orphan", "parent {}");
  });
});

test("an empty row that another names is a row, in its place", () => {
  const [top, unnamed] = [{ parent: null }, { parent: null }];
  const rows = [top, unnamed, { name: "b", parent: null }, { name: "a", parent: top }];
  const roots = fromRows(rows, { id: (row) => row, parentId: "parent" });
  expect(show(roots, (row) => row.name ?? "top")).toBe("top(a),b");
});

test("an id function need not take an empty row", () => {
  const rows = [...table([" x"], ["y", "x"]), { id: null }];
  expect(load(rows, { id: (row) => row.id.trim() })).toBe("a(b)");
});

test("a row whose real fields are hidden or are getters stays a row", () => {
  const hidden = (id) =>
    Object.defineProperties({ up: "" }, { id: { value: id }, __rowNum__: { value: 1 } });
  const computed = Object.defineProperty({}, "id", { get: () => 2 });
  const roots = fromRows([hidden(1), computed], { id: "id", parentId: "up" });
  expect(show(roots, (row) => row.id)).toBe("1,2");
});
