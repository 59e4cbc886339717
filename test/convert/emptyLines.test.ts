// What a parser makes of an empty line is passed over, and a real row that is as empty is not.
import { describe, expect, test } from "vitest";
import { fromPaths, fromRows } from "../../src/index.js";
import { WITH_HEADER, WITHOUT_HEADER } from "../support/csv.js";
import { expectRefusal, show } from "../support/trees.js";

/** The text as it is, and with empty lines at its end and inside. It has three columns. */
const savings = (text) => [
  text,
  `${text}\n`,
  `${text}\n\n\n`.replaceAll("\n", "\r\n"),
  `${text.replace(/\n.*$/, "\n\n,,$&")}\n,,\n`,
  `${text}\n \n`,
];

const PARSERS = [
  ...WITH_HEADER.map(([name, parse]) => ({
    name,
    parse: (text) => parse(`first,second,third${text.includes("\r") ? "\r\n" : "\n"}${text}`),
    columns: ["first", "second", "third"],
  })),
  ...WITHOUT_HEADER.map(([name, parse]) => ({
    name: `${name}, no header`,
    parse,
    columns: [0, 1, 2],
  })),
];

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

describe.each(PARSERS)("fromPaths through $name", ({ parse, columns: [code, name, note] }) => {
  const CSV = "1,A,x\n1.1,B,x\n1.1.1,C,x\n2,D,x";
  const load = (rows, path) =>
    show(fromPaths(rows, { path, separator: "." }), (value) => value.item?.[name] || value.name);

  test.each([
    [(row) => String(row[code] ?? "").trim(), "A(B(C)),D"],
    [(row) => row[code].toString().trim().split("."), "A(B(C)),D"],
    [(row) => [row[note], row[name]], "x(A,B,C,D)"],
    [name, "A,B,C,D"],
  ])("with the path %s", async (path, expected) => {
    for (const text of savings(CSV)) expect(load(await parse(text), path)).toBe(expected);
  });

  test("a record with other content and no path is refused, and empty lines count in its index", async () => {
    const rows = await parse("a,A,x\n\n,B,x\n");
    expectRefusal(() => load(rows, code), "invalid", "index 2");
  });
});

test("fromPaths passes over an empty record, and not a path that is a space", () => {
  const load = (items, options?) => show(fromPaths(items, options), (value) => `<${value.name}>`);
  expect(load([{ code: "1" }, { code: "" }], { path: "code", maxNodes: 1 })).toBe("<1>");
  expect(load([{}, { path: null }, { path: "a" }, { path: " " }])).toBe("<a>,< >");
  expect([load([" "]), load([[" "]]), load([{ path: [" "] }])]).toEqual(["< >", "< >", "< >"]);
});

describe("an empty record that a path function gives a name", () => {
  const load = (rows, path) => show(fromPaths(rows, { path }), (value) => value.name);

  test("is a real row, as from SELECT DISTINCT", () => {
    const rows = [
      { region: "N", shop: "Web" },
      { region: null, shop: null },
    ];
    expect(load(rows, (row) => [row.region ?? "(none)", row.shop])).toBe("N(Web),(none)");
    expect(load(rows, (row) => `${row.region ?? "?"}/${row.shop ?? "?"}`)).toBe("N(Web),?(?)");
  });

  test("keeps that name, whatever it is", () => {
    expect(load([{ region: "N" }, { region: null }], (row) => String(row.region))).toBe("N,null");
    const total = {};
    const [all] = fromPaths([total, { region: "N" }], { path: (row) => ["All", row.region] });
    expect(all.value.item).toBe(total);
  });

  test("beats a bare path, and gives way to a record that is not empty", () => {
    const [empty, real] = [{ url: "" }, { url: "", title: "Home" }];
    const itemAtTop = (...rows) =>
      fromPaths(rows, { path: (row) => `site/${row.url ?? row}` })[0].value.item;
    expect(itemAtTop("", empty)).toBe(empty);
    expectRefusal(() => itemAtTop(empty, { url: "" }), "duplicate-id");
    expect(itemAtTop(empty, real)).toBe(real);
    expect(itemAtTop(real, empty)).toBe(real);
    expectRefusal(() => itemAtTop(empty, real, real), "duplicate-id", "index 1 and 2");
  });
});

test("fromPaths reads nothing but the path of a record that has one", () => {
  const file = {
    get content() {
      throw new Error("Not there");
    },
    path: "a",
  };
  expect(fromPaths([file])[0].value.item).toBe(file);
});
