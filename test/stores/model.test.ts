// Each edit of a store must equal the same edit of the nested form.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, items } from "../support/items.js";
import { allRecords, deepFreeze, recordIn, recordsOf, SHAPE, storeOf } from "../support/stores.js";
import { forests } from "../support/trees.js";

const ODD_IDS = ["", "__proto__", 0, "constructor", "null"];
const SPELLINGS = {
  text: (n) => `id${n}`,
  number: (n) => n,
  odd: (n) => ODD_IDS[n] ?? n,
};

const renamed = (list, idOf) =>
  list.map(({ id, children }) => ({
    id: idOf(Number(id)),
    ...(children && { children: renamed(children, idOf) }),
  }));

/** The result, or the code of the refusal. */
function attempt(edit) {
  try {
    return edit();
  } catch (error) {
    if (error instanceof tw.TreeError) return error.code;
    throw error;
  }
}

const sameFields = (a, b) => JSON.stringify(a) === JSON.stringify(b);

describe.each(
  Object.entries(SPELLINGS).flatMap(([ids, idOf]) => [
    { ids, idOf, table: "an object" },
    { ids, idOf, table: "a Map" },
  ]),
)("$ids ids in $table", ({ idOf, table }) => {
  const asMap = table === "a Map";
  const nested = forests({ maxLength: 12 }).map((text) => renamed(items(text), idOf));
  const id = fc.nat(9).map(idOf);
  const idOrIds = fc.oneof(id, fc.array(id, { maxLength: 4 }));
  const place = fc.oneof(
    fc.record({ before: id }),
    fc.record({ after: id }),
    fc.record({ parent: fc.option(id), index: fc.nat(2) }, { requiredKeys: ["parent"] }),
  );

  function compare(list, editItems, editStore) {
    const before = storeOf(list, asMap);
    const expected = attempt(() => editItems(list));
    const after = attempt(() => editStore(before, SHAPE));
    if (typeof expected === "string") return expect(after).toBe(expected);
    const wanted = storeOf(expected, asMap);
    expect(after.top).toEqual(wanted.top);
    expect(after.table instanceof Map).toBe(asMap);
    expect(allRecords(after).length).toBe(allRecords(wanted).length);
    for (const record of allRecords(wanted)) {
      const [old, now] = [recordIn(before, record.id), recordIn(after, record.id)];
      expect(now).toStrictEqual(record);
      if (sameFields(old, now)) expect(now).toBe(old);
      if (old && sameFields(old.kids, now.kids)) expect(now.kids).toBe(old.kids);
    }
    expect(after === before).toBe(expected === list);
    expect(after.top === before.top).toBe(sameFields(after.top, before.top));
    expect(after.table === before.table).toBe(sameFields(allRecords(after), allRecords(before)));
    expect(after.other).toBe(before.other);
  }

  test("moveRecord", () => {
    fc.assert(
      fc.property(nested, idOrIds, place, (list, ids, to) => {
        compare(
          list,
          (roots) => tw.moveItem(roots, ids, to),
          (state, shape) => tw.moveRecord(state, ids, to, shape),
        );
      }),
    );
  });

  test("removeRecord", () => {
    fc.assert(
      fc.property(nested, idOrIds, (list, ids) => {
        compare(
          list,
          (roots) => tw.removeItem(roots, ids),
          (state, shape) => tw.removeRecord(state, ids, shape),
        );
      }),
    );
  });

  test("insertRecord, with the records in any order", () => {
    const subtrees = fc
      .tuple(forests({ maxLength: 5 }), fc.constantFrom(8, 20, 20))
      .map(([text, first]) => renamed(items(text), (n) => idOf(first + n)));
    const ranks = fc.array(fc.nat(), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(nested, subtrees, ranks, place, (list, added, rank, to) => {
        const records = recordsOf(added)
          .map((record, index) => [rank[index], { ...record, up: "stale" }])
          .sort(([a], [b]) => a - b)
          .map(([, record]) => record);
        const tops = records.flatMap((record) => added.filter((item) => item.id === record.id));
        compare(
          list,
          (roots) => tw.insertItem(roots, tops, to),
          (state, shape) => tw.insertRecord(state, deepFreeze(records), to, shape),
        );
      }),
    );
  });

  test("without a list of roots, a move gives the same parents", () => {
    fc.assert(
      fc.property(nested, id, place, (list, moved, to) => {
        fc.pre(to.parent !== null || to.index === undefined);
        const state = storeOf(list, asMap);
        const [listed, bare] = [SHAPE, { ...SHAPE, roots: null }].map((shape) =>
          attempt(() => allRecords(tw.moveRecord(state, moved, to, shape))),
        );
        expect(bare).toEqual(listed);
      }),
    );
  });

  test("each reading function gives with getChildren what it gives on the nested form", () => {
    fc.assert(
      fc.property(nested, id, fc.array(id), (list, wanted, checked) => {
        const state = storeOf(list, asMap);
        const lookUp = (ids) => ids?.map((each) => recordIn(state, each));
        const own = new Set([...allItems(list), ...allRecords(state)]);
        const asIds = (result) =>
          JSON.stringify(result, (_, value) => (own.has(value) ? ["own", value.id] : value));
        const read = (roots, options) => [
          tw.findItem(roots, wanted, options),
          tw.pathToItem(roots, (item) => item.id === wanted, options),
          tw.locateItem(roots, wanted, options),
          tw.flattenItems(roots, { ...options, descend: (item) => item.id !== wanted }),
          tw.mapItems(roots, (item, below) => [item, below], options),
          [...tw.checkStates(roots, checked, options)],
          [...tw.setChecked(roots, checked, wanted, "toggle", options)],
        ];
        const getChildren = (record) => lookUp(record.kids);
        expect(asIds(read(lookUp(state.top), { getChildren }))).toBe(asIds(read(list, {})));
      }),
    );
  });
});
