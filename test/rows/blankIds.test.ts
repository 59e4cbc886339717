// A row with a blank id, such as a sheet's total, adopts the roots. That shows as a loop.
import { expect, test } from "vitest";
import { fromRows } from "../../src/index.js";
import { expectRefusal, show } from "../support/trees.js";

const first = { id: "1", p: "" };
const total = { id: "", p: "", n: "Total" };
const label = (row) => row.n ?? row.id;

function messageOf(rows, parentId) {
  try {
    return fromRows(rows, { id: "id", parentId });
  } catch (error) {
    return error.message;
  }
}

test.each([
  [[first, total], "1,Total"],
  [[first, { ...total, p: "1" }], "1(Total)"],
])("the message names the blank id, and its way out keeps every row: %#", (rows, wanted) => {
  const load = (parentId) => fromRows(rows, { id: "id", parentId });
  expectRefusal(() => load("p"), "cycle", "index 1 has a blank id", "(row) => row.p || null");
  expect(messageOf(rows, "p")).not.toContain("drop");
  expect(
    show(
      load((row) => row.p || null),
      label,
    ),
  ).toBe(wanted);
});

test("the example is valid code for any header", () => {
  const rows = [{ id: "", "Reports to": "", n: "Total" }];
  expect(messageOf(rows, "Reports to")).toContain('(row) => row["Reports to"] || null');
});

test.each([
  [[first, total], (row) => row.p],
  [[{ id: " ", p: " ", n: "Total" }], "p"],
  [[{ id: 0, p: "" }, { id: 1, p: 0 }, total], "p"],
])("there is no example where it would not serve: %#", (rows, parentId) => {
  expect(messageOf(rows, parentId)).toMatch(/make parentId give null for a blank\.$/);
});
