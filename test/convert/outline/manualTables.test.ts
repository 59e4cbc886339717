// The tables of the manual's section on pasted text hold examples, which must stay true.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { show } from "../../support/trees.js";

const page = readFileSync("docs/import-export.md", "utf8");
const typed = (code) => code.replaceAll("⏎", "\n").replaceAll("→", "\t");

/** The rows of the tables that have these two first headings, as the code in each cell. */
function rowsUnder(first, second) {
  const tables = page.matchAll(RegExp(`^\\| ${first} +\\| ${second} .*\n.*\n((?:\\|.*\n)+)`, "gm"));
  const codeIn = (cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => typed(code));
  const rows = [...tables].flatMap(([, body]) => body.trimEnd().split("\n"));
  if (rows.length === 0) throw new Error(`No table has the headings ${first} and ${second}.`);
  return rows.map((row) => row.split("|").slice(1).map(codeIn));
}

test.each(rowsUnder("Text", "Tree"))("%j is %j", ([text], [tree]) => {
  expect(show(fromOutline(text))).toBe(tree);
});

test.each(rowsUnder("Text", "Fault"))("%j is refused", ([text]) => {
  expect(() => fromOutline(text)).toThrow(/[Ll]ine \d/);
});
