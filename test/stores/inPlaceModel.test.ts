// An edit in place must leave what the copying edit gives, or throw its error and write nothing.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { items } from "../support/items.js";
import { allRecords, recordsOf, SHAPE, spyOnWrites } from "../support/stores.js";
import { forests } from "../support/trees.js";

const ODD_IDS = ["", "__proto__", 0, "constructor", "null"];

/** Each spoils a state, given two of its records. */
const FAULTS = {
  staleParent: (_, a, b) => (a.up = b.id),
  noParentField: (_, a) => delete a.up,
  notLoaded: ({ records }, a) => records.delete(a),
  listedAgain: (_, a, b) => (a.kids = [...(a.kids ?? []), b.id]),
  rootToo: ({ top }, a) => top.push(a.id),
  lastRootStrays: ({ top }) => top.pop(),
  emptyEntry: (_, a) => (a.kids = [null, ...(a.kids ?? [])]),
  sharedList: (_, a, b) => (a.kids = b.kids ??= []),
  frozenList: (_, a) => (a.kids = Object.freeze([...(a.kids ?? [])])),
};

function attempt(edit) {
  try {
    return { result: edit() };
  } catch (error) {
    if (error instanceof tw.TreeError) return { error };
    throw error;
  }
}

describe.each([
  ["text ids in an object", (n) => `id${n}`, false],
  ["odd ids in an object", (n) => ODD_IDS[n] ?? n, false],
  ["odd ids in a Map", (n) => ODD_IDS[n] ?? n, true],
])("%s", (_, idOf, asMap) => {
  const recordsIn = (text, first) =>
    recordsOf(items(text)).map(({ id, up, kids }) => ({
      id: idOf(first + Number(id)),
      up: up === null ? null : idOf(first + Number(up)),
      ...(kids && { kids: kids.map((kid) => idOf(first + Number(kid))) }),
    }));

  function makeState([text, faults]) {
    const all = recordsIn(text, 0);
    const top = all.filter(({ up }) => up === null).map(({ id }) => id);
    const records = new Set(all);
    for (const [name, a, b] of faults) {
      FAULTS[name]({ records, top }, all[a % all.length], all[b % all.length]);
    }
    const entries = Array.from(records, (record) => [record.id, record]);
    return { top, table: asMap ? new Map(entries) : Object.fromEntries(entries) };
  }

  const fault = fc.tuple(fc.constantFrom(...Object.keys(FAULTS)), fc.nat(11), fc.nat(11));
  const recipe = fc.tuple(forests({ maxLength: 12 }), fc.array(fault, { maxLength: 3 }));
  const shapes = fc
    .record({ roots: fc.constant(null), noParent: fc.constant("omit") }, { requiredKeys: [] })
    .map((options) => ({ ...SHAPE, ...options }));
  const id = fc.nat(7).map(idOf);
  const ids = fc.oneof(id, fc.array(id, { maxLength: 4 }));
  const place = fc.oneof(
    fc.record({ before: id }),
    fc.record({ after: id }),
    fc.record({ parent: fc.option(id), index: fc.nat(2) }, { requiredKeys: ["parent"] }),
  );
  const newRecords = fc
    .tuple(forests({ maxLength: 5 }), fc.constantFrom(6, 20, 20))
    .chain(([text, first]) => fc.shuffledSubarray(recordsIn(text, first)));

  test.each([
    ["insertRecord", [newRecords, place]],
    ["moveRecord", [ids, place]],
    ["removeRecord", [ids]],
  ])("%s", (name, argumentsOfEdit) => {
    const outcomes = new Set();
    fc.assert(
      fc.property(recipe, shapes, fc.tuple(...argumentsOfEdit), (made, shape, given) => {
        const before = makeState(made);
        const copying = attempt(() => tw[name](before, ...given, shape));
        const state = makeState(made);
        const { top, table } = state;
        const { spied, writes } = spyOnWrites(state);
        const inPlace = attempt(() => tw[`${name}InPlace`](spied, ...given, shape));
        expect(inPlace.error?.code).toBe(copying.error?.code);
        expect(inPlace.error?.message).toBe(copying.error?.message);
        const expected = copying.result ?? before;
        expect(writes.length > 0).toBe(expected !== before);
        expect(state.top).toBe(top);
        expect(state.table).toBe(table);
        expect(top).toStrictEqual(expected.top);
        const byId = (of) => new Map(allRecords(of).map((record) => [record.id, record]));
        expect(byId(state)).toStrictEqual(byId(expected));
        outcomes.add(copying.error ? "refused" : expected === before ? "same" : "changed");
      }),
    );
    expect([...outcomes].sort()).toEqual(["changed", "refused", "same"]);
  });
});
