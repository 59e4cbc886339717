// Each row edit against the same item edit on the nested form.
import fc from "fast-check";
import { generateKeyBetween } from "fractional-indexing";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, ids, showItems } from "../support/items.js";
import { frozen, idsOf, nest, ordered, shape } from "../support/rows.js";

const missing = fc.constantFrom(null, undefined);
const numbers = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -3, max: 12 }) },
  fc.integer({ min: -8, max: 40 }).map((n) => n / 4),
  fc.integer({ min: 0, max: 1000 }),
  missing,
);
const keys = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(..."Zy Zz a0 a0V a1 a2 a9 aA aZ aa az b10".split(" ")) },
  missing,
);

const WAYS = [
  { name: "the array", options: shape, positions: fc.constant(undefined) },
  { name: "gaps", options: ordered, positions: numbers },
  { name: "numberFrom", options: { ...ordered, numberFrom: 1 }, positions: numbers },
  { name: "keyBetween", options: { ...ordered, keyBetween: generateKeyBetween }, positions: keys },
];

/** Rows whose parents are earlier rows, and then shuffled. */
function tables(prefix, positions, maxLength) {
  const cells = fc.array(fc.tuple(fc.nat(30), positions, fc.nat()), { maxLength, size: "max" });
  return cells.map((list) => {
    const rows = list.map(([pick, at, rank], n) => {
      const parent = (pick % (Math.min(n, 5) + 1)) - 1;
      return [{ id: prefix + n, up: parent < 0 ? null : prefix + parent, at }, rank];
    });
    return frozen(rows.sort((a, b) => a[1] - b[1]).map(([row]) => row));
  });
}

const anId = fc.nat(9).map((n) => `r${n}`);
const someIds = fc.oneof(anId, fc.array(anId, { maxLength: 4 }));
const places = fc.oneof(
  fc.record({ before: anId }),
  fc.record({ after: anId }),
  fc.record({ parent: fc.option(anId), index: fc.nat(3) }, { requiredKeys: ["parent"] }),
);

function attempt(edit) {
  try {
    return { result: edit() };
  } catch (error) {
    if (!(error instanceof tw.TreeError)) throw error;
    return { code: error.code };
  }
}

const byId = (rows) => new Map(rows.map((row) => [row.id, row]));
const listOf = (rows, up) => nest(rows, up).map((item) => item.at ?? null);
const isSettled = (list) => !list.includes(null) && new Set(list).size === list.length;

/** Writes the edit as a database with foreign keys would, and compares that with `rows`. */
function checkWrites(before, { rows, added, changed, removed }) {
  const table = byId(before);
  for (const row of removed) {
    expect(table.get(row.id)).toBe(row);
    expect([...table.values()].some((other) => other.up === row.id)).toBe(false);
    table.delete(row.id);
  }
  for (const row of changed) {
    const old = table.get(row.id);
    expect([row.up, row.at]).not.toEqual([old.up, old.at]);
    table.set(row.id, row);
  }
  for (const row of added) {
    expect([table.has(row.id), row.up === null || table.has(row.up)]).toEqual([false, true]);
    table.set(row.id, row);
  }
  expect(rows.length).toBe(table.size);
  for (const row of rows) expect(table.get(row.id)).toBe(row);
}

/** Only the lists that were entered, or with `numberFrom` left, are written, and they end settled. */
function checkLists(before, { rows, changed }, options, { entered = [], left = [], placed = [] }) {
  const written = options.numberFrom ? [...entered, ...left] : entered;
  const old = byId(before);
  for (const row of changed) expect(written).toContain(row.up);
  if (!options.position)
    return void expect(changed.every((row) => placed.includes(row.id))).toBe(true);
  for (const up of written) {
    const list = listOf(rows, up);
    expect(isSettled(list)).toBe(true);
    if (options.numberFrom) expect(list).toEqual(list.map((_, at) => at + 1));
  }
  if (options.numberFrom) return;
  for (const row of changed.filter(({ id }) => !placed.includes(id))) {
    const list = nest(rows, row.up);
    if (options.keyBetween) {
      const staying = list.filter(({ id }) => !placed.includes(id));
      expect(isSettled(staying.map(({ id }) => old.get(id).at ?? null))).toBe(false);
      continue;
    }
    // It shifted because it had to, and no further.
    const previous = list[list.findIndex(({ id }) => id === row.id) - 1]?.at ?? -1;
    expect(row.at).toBe(Math.floor(previous) + 1);
    expect(old.get(row.id).at ?? -Infinity).toBeLessThanOrEqual(previous);
  }
}

/** The ids that an edit takes out of their lists. */
function outermost(rows, named) {
  const table = byId(rows);
  const isNamed = (id) => [named].flat().includes(id);
  const isInside = ({ up }) => up !== null && (isNamed(up) || isInside(table.get(up)));
  return rows.filter((row) => isNamed(row.id) && !isInside(row));
}

describe.each(WAYS)("ordered by $name", ({ options, positions }) => {
  const table = tables("r", positions, 14);

  test("moveRow is moveItem, and canMove foretells it", () => {
    fc.assert(
      fc.property(table, someIds, places, (rows, named, place) => {
        const items = nest(rows);
        const wanted = attempt(() => tw.moveItem(items, named, place));
        const { result, code } = attempt(() => tw.moveRow(rows, named, place, options));
        const tops = outermost(rows, named);
        expect(code).toBe(wanted.code);
        expect(tw.indexRows(rows, options).canMove(named, place)).toBe(!code && tops.length > 0);
        if (code) return;
        expect(showItems(nest(result.rows))).toBe(showItems(wanted.result));
        checkWrites(rows, result);
        if (tops.length === 0) return void expect(result.rows).toBe(rows);
        const { up } = byId(result.rows).get(tops[0].id);
        const isThere = wanted.result === items;
        if (isThere && (!options.position || isSettled(listOf(rows, up)))) {
          return void expect(result.rows).toBe(rows);
        }
        const placed = isThere ? [] : tops.map((row) => row.id);
        const left = tops.map((row) => row.up);
        checkLists(rows, result, options, { entered: [up], left, placed });
      }),
    );
  });

  test("insertRow is insertItem", () => {
    fc.assert(
      fc.property(table, tables("n", positions, 6), places, (rows, fresh, place) => {
        const tops = fresh.filter((row) => row.up === null);
        const subtrees = tops.map(({ id }) => ({ id, children: nest(fresh, id) }));
        const wanted = attempt(() => tw.insertItem(nest(rows), subtrees, place));
        const { result, code } = attempt(() => tw.insertRow(rows, fresh, place, options));
        expect(code).toBe(wanted.code);
        if (code) return;
        expect(showItems(nest(result.rows))).toBe(showItems(wanted.result));
        checkWrites(rows, result);
        if (fresh.length === 0) return void expect(result.rows).toBe(rows);
        const entered = result.added.map((row) => row.up);
        checkLists(rows, result, options, { entered, placed: fresh.map((row) => row.id) });
      }),
    );
  });

  test("removeRow is removeItem, and what it removed can be inserted again", () => {
    fc.assert(
      fc.property(table, someIds, (rows, named) => {
        const result = tw.removeRow(rows, named, options);
        expect(showItems(nest(result.rows))).toBe(showItems(tw.removeItem(nest(rows), named)));
        checkWrites(rows, result);
        const tops = outermost(rows, named);
        checkLists(rows, result, options, { left: tops.map((row) => row.up) });
        if (tops.length === 0) expect(result.rows).toBe(rows);
        if (tops.length !== 1) return;
        const { parent, index } = tw.locateItem(nest(rows), tops[0].id);
        const place = { parent: parent?.id ?? null, index };
        const restored = tw.insertRow(result.rows, result.removed, place, options);
        expect(showItems(nest(restored.rows))).toBe(showItems(nest(rows)));
      }),
    );
  });

  test("the index reads as the nested form does", () => {
    fc.assert(
      fc.property(table, anId, someIds, (rows, id, named) => {
        const items = nest(rows);
        const tree = tw.indexRows(rows, options);
        const found = tw.locateItem(items, id);
        expect(idsOf(tree.roots)).toBe(ids(items));
        expect(tree.get(id)).toBe(byId(rows).get(id) ?? null);
        expect(tree.parentOf(id)?.id).toBe(found?.parent?.id);
        expect(idsOf(tree.childrenOf(id))).toBe(ids(found?.item.children ?? []));
        expect(idsOf(tree.pathTo(id))).toBe(ids(tw.pathToItem(items, id) ?? []));
        const isBelow = (item) =>
          tw.pathToItem(items, item.id).some((above) => [named].flat().includes(above.id));
        expect(idsOf(tree.subtreeOf(named))).toBe(ids(allItems(items).filter(isBelow)));
      }),
    );
  });
});

test("without positions, a table in pre-order stays so", () => {
  const none = fc.constant(undefined);
  const inPreOrder = (rows) => allItems(nest(rows)).map(({ id }) => byId(rows).get(id));
  fc.assert(
    fc.property(
      tables("r", none, 14),
      tables("n", none, 4),
      someIds,
      places,
      (shuffled, fresh, named, place) => {
        const rows = inPreOrder(shuffled);
        for (const edit of [
          () => tw.moveRow(rows, named, place, shape),
          () => tw.insertRow(rows, fresh, place, shape),
        ]) {
          const { result } = attempt(edit);
          if (result) expect(idsOf(result.rows)).toBe(idsOf(inPreOrder(result.rows)));
        }
      },
    ),
  );
});
