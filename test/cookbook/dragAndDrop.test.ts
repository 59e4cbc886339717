import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flattenItems, moveItem, removeItem } from "../../src/index.js";
import { allItems, items, showItems } from "../support/items.js";
import { forests } from "../support/trees.js";
import { recipe } from "./page.js";

const { placeAtSlot, placeAtGap } = await recipe("placeAtSlot", "placeAtGap");

const someIds = fc.array(fc.nat(24).map(String), { maxLength: 6 });
const pick = (list, number) => list[number % list.length];

describe("a parent and a slot", () => {
  // The item h is hidden, and a is dragged.
  test.each([
    ["h,a,b", null, 2, "h,b,a"],
    ["a,b,h", null, 2, "b,a,h"],
    ["h,b,c,a", null, 1, "h,b,a,c"],
    ["a,b,c", null, 2, "b,a,c"],
    ["a,b,c", null, 3, "b,c,a"],
    ["a,p(h)", "p", 0, "p(h,a)"],
  ])("in %s, under %s at %i, gives %s", (before, parent, slot, after) => {
    const tasks = items(before);
    const place = placeAtSlot(removeItem(tasks, "h"), parent, slot);
    expect(showItems(moveItem(tasks, "a", place))).toBe(after);
  });

  test("the item is shown in the slot, and all others stay as they were", () => {
    const drop = (text, hidden, draggedPick, parentPick, slotPick) => {
      const tasks = items(text);
      const shown = removeItem(tasks, hidden);
      fc.pre(shown.length > 0);
      const dragged = pick(allItems(shown), draggedPick).id;
      const parent = pick([null, ...allItems(removeItem(shown, dragged))], parentPick)?.id ?? null;
      const siblingsIn = (list) => {
        const holder = allItems(list).find(({ id }) => id === parent) ?? { children: list };
        return holder.children?.map(({ id }) => id) ?? [];
      };
      const siblings = siblingsIn(shown);
      const slot = slotPick % (siblings.length + 1);

      const moved = moveItem(tasks, dragged, placeAtSlot(shown, parent, slot));

      const others = (ids) => ids.filter((id) => id !== dragged);
      expect(siblingsIn(removeItem(moved, hidden))).toEqual([
        ...others(siblings.slice(0, slot)),
        dragged,
        ...others(siblings.slice(slot)),
      ]);
      expect(showItems(removeItem(moved, dragged))).toBe(showItems(removeItem(tasks, dragged)));
    };
    fc.assert(fc.property(forests(), someIds, fc.nat(), fc.nat(), fc.nat(), drop));
  });
});

describe("a gap and a depth", () => {
  // The item h is hidden, the folder shut is closed, and x is dragged.
  test.each([
    ["a(b(c)),d,x", 3, -2, "a(b(c)),x,d"],
    ["a(b(c)),d,x", 3, 0.6, "a(b(c),x),d"],
    ["a(b(c)),d,x", 3, 2.4, "a(b(c,x)),d"],
    ["a(b(c)),d,x", 3, 9, "a(b(c(x))),d"],
    ["a(b),x", 0, 3, "x,a(b)"],
    ["a(b),x", 1, 0, "a(x,b)"],
    ["a(b),x", 1, 5, "a(x,b)"],
    ["shut(b),c,x", 1, 1, "shut(b,x),c"],
    ["h,x,b", 1, 0, "h,b,x"],
    ["x(y),a", 1, 1, "a(x(y))"],
    ["x", 0, 1, "x"],
  ])("in %s, gap %i at depth %d gives %s", (before, gap, depth, after) => {
    const tasks = items(before);
    const rows = flattenItems(removeItem(tasks, ["h", "x"]), {
      descend: ({ id }) => id !== "shut",
    });
    expect(showItems(moveItem(tasks, "x", placeAtGap(rows, gap, depth)))).toBe(after);
  });

  test("the row is in the gap, at the nearest possible depth, and no other row changes", () => {
    const drop = (text, hidden, closed, draggedPick, gapPick, pointer) => {
      const tasks = items(text);
      const rowsOf = (list) =>
        flattenItems(removeItem(list, hidden), { descend: ({ id }) => !closed.includes(id) });
      fc.pre(rowsOf(tasks).length > 0);
      const dragged = pick(rowsOf(tasks), draggedPick).item.id;
      const rows = rowsOf(removeItem(tasks, dragged));
      const gap = gapPick % (rows.length + 1);
      const deepest = gap === 0 ? 0 : rows[gap - 1].depth + 1;
      const depth = Math.min(Math.max(pointer, rows[gap]?.depth ?? 0), deepest);

      const moved = moveItem(tasks, dragged, placeAtGap(rows, gap, pointer));

      const listed = new Set([dragged, ...rows.map((row) => row.item.id)]);
      const draw = (row) => `${row.item.id} at ${row.depth}`;
      const expected = rows.map(draw);
      expected.splice(gap, 0, `${dragged} at ${depth}`);
      const drawn = flattenItems(moved).filter((row) => listed.has(row.item.id));
      expect(drawn.map(draw)).toEqual(expected);
      expect(showItems(removeItem(moved, dragged))).toBe(showItems(removeItem(tasks, dragged)));
    };
    const pointers = fc.integer({ min: -2, max: 8 });
    fc.assert(fc.property(forests(), someIds, someIds, fc.nat(), fc.nat(), pointers, drop));
  });
});
