import { autoType, csvParse, csvParseRows } from "d3-dsv";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { fromLevels, fromRows } from "../../../src/index.js";
import { WITH_HEADER } from "../../support/csv.js";
import { expectRefusal, show } from "../../support/trees.js";
import { load } from "./tables.js";

const CSV = "id,parentId,name,level\n1,,r,1\n2,1,a,2\n3,2,b,3\n4,1,c,2";
const SAVINGS = [
  `${CSV}\n`,
  `${CSV}\n\n\n`.replaceAll("\n", "\r\n"),
  `${CSV.replace("\n2", "\n\n,,,\n2")}\n,,,\n`,
  `${CSV.replace(/,(\d),/g, ",$1.0,")}\n`,
  `${CSV.replace(/,(\d),/g, ", $1,")}\n`,
];

test.each(WITH_HEADER)("through %s", async (_, parse) => {
  for (const text of SAVINGS) {
    const rows = await parse(text);
    expect(load(rows)).toBe("r(a(b),c)");
    expect(show(fromLevels(rows, { level: "level" }), (row) => row.name)).toBe("r(a(b),c)");
  }
});

test("without a header", () => {
  const text = "1,,r\n\n2,1,a\n";
  for (const rows of [Papa.parse(text).data, csvParseRows(text, autoType)]) {
    expect(show(fromRows(rows, { id: 0, parentId: 1 }), (row) => row[2])).toBe("r(a)");
  }
});

test("a byte-order mark in the first header shows in the message", () => {
  expectRefusal(() => load(csvParse(`\uFEFF${CSV}`)), "invalid", '"\\ufeffid", "parentId"');
  expectRefusal(() => load([{ "i\u200bd\u00a0": 1 }]), "invalid", '"i\\u200bd\\u00a0"');
});
