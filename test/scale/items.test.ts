import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { chain, N, star } from "./shapes.js";

describe.each([chain, star])("a $name of 1,000,000", ({ make, parentOf, height, leafCount }) => {
  function makeItems() {
    const byId = Array.from({ length: N }, (_, id) => ({ id }));
    for (let id = 1; id < N; id++) (byId[parentOf(id)].children ??= []).push(byId[id]);
    return [byId[0]];
  }
  const last = N - 1;
  const sizeOf = (items) => tw.flattenItems(items).length;

  test("reading items", () => {
    const items = makeItems();
    expect([tw.findItem(items, last).id, tw.pathToItem(items, last).length]).toEqual([
      last,
      height + 1,
    ]);
    expect(tw.locateItem(items, last).indexPath.length).toBe(height + 1);
    expect(tw.mapItems(items, (_, sizes = []) => sizes.reduce((a, b) => a + b, 1))).toEqual([N]);
    expect(sizeOf(tw.filterItems(items, ({ id }) => id === last - 1))).toBe(Math.max(height, 2));
    expect(sizeOf(tw.buildItems(items, (item) => item))).toBe(N);
    const checked = tw.setChecked(items, [], 0, true);
    expect([checked.size, tw.checkStates(items, checked).get(0)]).toEqual([leafCount, true]);
  });

  test("editing items", () => {
    const items = makeItems();
    const updated = tw.updateItem(items, last, (item) => ({ ...item, name: "new" }));
    expect(tw.findItem(updated, last).name).toBe("new");
    expect(sizeOf(tw.insertItem(items, { id: N }, { before: last }))).toBe(N + 1);
    expect(sizeOf(tw.insertItem([], items[0], { parent: null }))).toBe(N);
    const upperHalf = Array.from({ length: N / 2 }, (_, n) => N / 2 + n);
    expect(sizeOf(tw.removeItem(items, upperHalf))).toBe(N / 2);
    const moved = tw.moveItem(items, upperHalf, { before: 0 });
    expect([sizeOf(moved), moved.length]).toEqual([N, Math.ceil(leafCount / 2) + 1]);
  });

  test("indexBy, mergeTrees and fromLevels", () => {
    const { root } = make();
    const key = (node) => node.value;
    expect(tw.indexBy(root, key).size).toBe(N);
    expect(tw.equals(tw.mergeTrees(root, root, { key }), root)).toBe(true);
    expect(tw.height(tw.fromLevels(tw.toRows(root), { level: "depth" })[0])).toBe(height);
  });
});

test("removing a leaf at each of 500,000 levels copies the spine once", () => {
  let top = { id: "end" };
  const leaves = [];
  for (let id = 0; id < N / 2; id++) top = { id, children: [{ id: (leaves[id] = -id - 1) }, top] };
  expect(tw.flattenItems(tw.removeItem([top], leaves)).length).toBe(N / 2 + 1);
  expect(tw.flattenItems(tw.removeItem([top], ({ id }) => id < 0)).length).toBe(N / 2 + 1);
});
