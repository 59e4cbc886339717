import { generateKeyBetween } from "fractional-indexing";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { ordered, shape } from "../support/rows.js";
import { expectRefusal } from "../support/trees.js";
import { chain, N, star } from "./shapes.js";

const last = N - 1;
const MANY = 100_000;

describe.each([chain, star])("a $name of 1,000,000", ({ parentOf, height, leafCount }) => {
  const makeRows = () =>
    Array.from({ length: N }, (_, id) => ({ id, up: id ? parentOf(id) : null }));

  test.each([
    ["the array", shape],
    ["gaps", ordered],
    ["numberFrom", { ...ordered, numberFrom: 1 }],
    ["keyBetween", { ...ordered, keyBetween: generateKeyBetween }],
  ])("edits, ordered by %s", (_, options) => {
    const { rows, added } = tw.insertRow([], makeRows(), { parent: null }, options);
    expect([rows.length, added[0].id, added[last].id]).toEqual([N, 0, last]);
    expectRefusal(() => tw.moveRow(rows, 0, { parent: last }, options), "cycle");
    // As text, so that each id is matched loosely.
    const many = Array.from({ length: MANY }, (_, n) => String(last - n));
    const { roots } = tw.indexRows(tw.moveRow(rows, many, { before: 0 }, options).rows, options);
    expect([roots[0].id, roots.length]).toEqual([N - MANY, Math.min(leafCount, MANY) + 1]);
    expect(tw.removeRow(rows, many, options).rows.length).toBe(N - MANY);
    expect(tw.removeRow(rows, 0, options).removed[last].id).toBe(0);
  });

  test("the index", () => {
    const rows = makeRows().map((row) => ({ ...row, at: -row.id }));
    const tree = tw.indexRows(rows, ordered);
    expect([tree.pathTo(last).length, tree.subtreeOf([last, 0]).length]).toEqual([height + 1, N]);
    expect(tw.flattenItems(tree.roots, tree).length).toBe(N);
    // A pass over the table or over the root's list in each call would never end.
    expect(rows.every(({ id }) => tree.canMove(id, { parent: 0, index: 0 }) === id > 0)).toBe(true);
  });
});
