// SheetJS hides the line number in every row, even in an empty one.
import { describe, expect, test } from "vitest";
import * as XLSX from "xlsx";
import { fromLevels, fromPaths, fromRows } from "../../src/index.js";
import { show } from "../support/trees.js";

const LINES = [
  ["id", "up", "level", "path"],
  [],
  [1, null, 0, "1"],
  ["", "", "", ""],
  [2, 1, 1, "1/2"],
  [],
  [3, 1, 1, "1/3"],
];

function savedSheet() {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(LINES), "Tree");
  return XLSX.read(XLSX.write(book, { type: "buffer", bookType: "xlsx" })).Sheets.Tree;
}

describe.each(
  [{}, { defval: "" }, { defval: null }].flatMap((cells) =>
    [{}, { blankrows: true }, { blankrows: true, raw: false }].map((rest) => ({
      ...cells,
      ...rest,
    })),
  ),
)("sheet_to_json with %j", (options) => {
  const rows = XLSX.utils.sheet_to_json(savedSheet(), options);

  test.each([
    () => fromRows(rows, { id: "id", parentId: "up" }),
    () => fromRows(rows, { id: (row) => +row.id, parentId: (row) => +row.up || null }),
    () => fromLevels(rows, { level: "level" }),
    () => fromLevels(rows, { level: (row) => +row.level }),
    () => fromPaths(rows),
  ])("%s passes over the empty lines", (read) => {
    expect(rows.length).toBeGreaterThan(3);
    expect(show(read(), (value) => value.id ?? value.name)).toBe("1(2,3)");
  });
});
