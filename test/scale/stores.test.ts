import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal } from "../support/trees.js";
import { chain, N, star } from "./shapes.js";

const shape = { records: "table", roots: "top", childIds: "kids", parentId: "up" };
const last = N - 1;

describe.each([chain, star])("a $name of 1,000,000", ({ parentOf, height, leafCount }) => {
  function makeRecords() {
    const records = Array.from({ length: N }, (_, id) => ({ id, up: id ? parentOf(id) : null }));
    for (let id = 1; id < N; id++) (records[parentOf(id)].kids ??= []).push(id);
    return records;
  }

  test.each(["an object", "a Map"])("editing a store in %s", (kind) => {
    const sizeOf = ({ table }) => table.size ?? Object.keys(table).length;
    const empty = { top: [], table: kind === "a Map" ? new Map() : {} };
    const state = tw.insertRecord(empty, makeRecords().reverse(), { parent: null }, shape);
    expect([sizeOf(state), state.top]).toEqual([N, [0]]);
    expect(sizeOf(tw.insertRecord(state, { id: N }, { after: last }, shape))).toBe(N + 1);
    expectRefusal(() => tw.moveRecord(state, 0, { parent: last }, shape), "cycle");
    const upperHalf = Array.from({ length: N / 2 }, (_, n) => last - n);
    const moved = tw.moveRecord(state, upperHalf, { before: 0 }, shape);
    expect([moved.top[0], moved.top.length]).toEqual([N / 2, Math.ceil(leafCount / 2) + 1]);
    expect(sizeOf(tw.removeRecord(state, upperHalf, shape))).toBe(N / 2);
    expect(sizeOf(tw.removeRecord(state, 0, shape))).toBe(0);
  });

  test.each(["an object", "a Map"])("editing a store in %s in place", (kind) => {
    const state = { top: [], table: kind === "a Map" ? new Map() : {} };
    const size = () => state.table.size ?? Object.keys(state.table).length;
    tw.insertRecordInPlace(state, makeRecords(), { parent: null }, shape);
    expect([size(), state.top]).toEqual([N, [0]]);
    expectRefusal(() => tw.moveRecordInPlace(state, 0, { parent: last }, shape), "cycle");
    // In the star, no two of these are neighbours. In the chain, the first holds the others.
    const odd = Array.from({ length: N / 2 }, (_, n) => 2 * n + 1);
    tw.moveRecordInPlace(state, odd, { before: 0 }, shape);
    expect([state.top[0], state.top.length]).toEqual([1, Math.ceil(leafCount / 2) + 1]);
    tw.removeRecordInPlace(state, odd.reverse(), shape);
    expect([size(), state.top]).toEqual([Math.ceil(leafCount / 2), [0]]);
  });

  test("reading with getChildren", () => {
    const records = makeRecords();
    const roots = [records[0]];
    const options = { getChildren: (record) => record.kids?.map((id) => records[id]) };
    expect(tw.findItem(roots, last, options)).toBe(records[last]);
    expect(tw.pathToItem(roots, last, options).length).toBe(height + 1);
    expect(tw.locateItem(roots, last, options).indexPath.length).toBe(height + 1);
    expect(tw.flattenItems(roots, options).length).toBe(N);
    const count = (_, sizes = []) => sizes.reduce((a, b) => a + b, 1);
    expect(tw.mapItems(roots, count, options)).toEqual([N]);
    const checked = tw.setChecked(roots, [], 0, true, options);
    expect([checked.size, tw.checkStates(roots, checked, options).get(0)]).toEqual([
      leafCount,
      true,
    ]);
    records[last].kids = [0];
    expectRefusal(() => tw.flattenItems(roots, options), "cycle");
  });

  test("a store whose last record lists its first, and whose children are half loaded", () => {
    const records = makeRecords();
    const half = { top: [0], table: { ...records.slice(0, N / 2) } };
    expect(tw.removeRecord(half, 0, shape)).toEqual({ top: [], table: {} });
    records[last].kids = [0];
    const looping = { top: [], table: { ...records } };
    expectRefusal(() => tw.removeRecord(looping, 0, shape), "cycle");
    expectRefusal(() => tw.insertRecord(looping, { id: N }, { parent: 5 }, shape).top, "cycle");
    expect(tw.moveRecord(looping, [0, 5], { parent: null }, shape).top.length).toBe(1);
  });
});
