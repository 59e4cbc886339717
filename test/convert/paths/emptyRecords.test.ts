// What a parser makes of an empty line is passed over, and a real record that is as empty is not.
import { describe, expect, test } from "vitest";
import { fromPaths } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";
import { PARSERS, savings } from "../csvLayouts.js";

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
