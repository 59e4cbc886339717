import { generateKeyBetween } from "fractional-indexing";
import { describe, expect, test } from "vitest";
import { indexRows, insertRow, moveRow, removeRow } from "../../src/index.js";
import { WITH_HEADER } from "../support/csv.js";
import { idsOf, ordered, rowsOf, showRows } from "../support/rows.js";
import { expectRefusal } from "../support/trees.js";

const withPositions = (...cells) => cells.map((at, n) => ({ id: "abcdefgh"[n], up: null, at }));
const orderOf = (rows, options = ordered) => idsOf(indexRows(rows, options).roots);
const keyed = { ...ordered, keyBetween: generateKeyBetween };

describe("reading", () => {
  test("numbers, bigints and text compare as numbers", () => {
    expect(orderOf(withPositions("10", 9n, " 2 ", -1.5, "1e2", ".5", "+3."))).toBe("d f c g b a e");
  });

  test("ties keep the array's order, and missing positions come last", () => {
    expect(orderOf(withPositions(null, 2, "", NaN, "2", undefined, " ", 1))).toBe(
      "h b e a c d f g",
    );
  });

  test("keys compare by code unit", () => {
    expect(orderOf(withPositions("a1", "", "Zz", "9", "10", "aA", "aa"), keyed)).toBe(
      "e d c a f g b",
    );
  });

  test.each([
    "1,5",
    "n/a",
    "a0",
    "0x10",
    "9007199254740993",
    2n ** 53n,
    -(2 ** 53),
    Infinity,
    true,
    {},
    new Date(0),
  ])("%s is refused, in any list", (at) => {
    const rows = [...rowsOf("a:1,b:2"), { id: "x", up: "b", at }];
    expectRefusal(() => indexRows(rows, ordered), "invalid", 'row at index 2 (id "x")');
    expectRefusal(() => removeRow(rows, "a", ordered), "invalid", "Make it a number");
  });

  test("a number is no key", () => {
    expectRefusal(() => indexRows(withPositions("a0", 1), keyed), "invalid", "must be text");
  });

  test("a header in another spelling is refused, but a table may lack the column", () => {
    expectRefusal(() => indexRows([{ id: 1, " At": 1 }], ordered), "invalid", 'position to " At"');
    expect(orderOf(rowsOf("b,a"))).toBe("b a");
  });

  test.each(WITH_HEADER)("a CSV from %s", async (_, parse) => {
    const rows = await parse("id,up,at\n1,,10\n2,,9\n\n3,,\n4,1,1\n");
    expect(orderOf(rows)).toBe("2 1 3");
    const { rows: next, changed } = moveRow(rows, 4, { after: 1 }, ordered);
    expect([orderOf(next), next.length]).toEqual(["2 1 4 3", rows.length]);
    expect(changed.map((row) => typeof row.at)).toEqual([typeof rows[0].at, typeof rows[0].at]);
  });

  test.each([
    [{ position: undefined, numberFrom: 0 }, "with position"],
    [{ position: undefined, keyBetween: generateKeyBetween }, "with position"],
    [{ numberFrom: 0, keyBetween: generateKeyBetween }, "not both"],
    [{ numberFrom: "1" }, "numberFrom must be an integer"],
    [{ keyBetween: true }, "keyBetween must be a function"],
  ])("%o is refused", (options, part) => {
    expectRefusal(() => indexRows([], { ...ordered, ...options }), "invalid", part);
    expectRefusal(() => removeRow([], 1, { ...ordered, ...options }), "invalid", part);
  });
});

describe("with gaps", () => {
  test.each([
    ["", 0, "x:0"],
    ["a:10,b:20", 0, "x:5,a:10,b:20"],
    ["a:10,b:20", 1, "a:10,x:15,b:20"],
    ["a:10,b:20", 2, "a:10,b:20,x:21"],
    ["a:1,b:2", 0, "x:0,a:1,b:2"],
    ["a:0,b:1,c:5", 0, "x:0,a:1,b:2,c:5"],
    ["a:0,b:1,c:2,d:9", 1, "a:0,x:1,b:2,c:3,d:9"],
    ["a:-5", 0, "x:-6,a:-5"],
    ["a:-0.5", 0, "x:-1,a:-0.5"],
    ["a:-5", 1, "a:-5,x:-4"],
    ["a:0.5,b:1.5", 1, "a:0.5,x:1,b:1.5"],
    ["a:1.25,b:1.5,c:3.5", 1, "a:1.25,x:2,b:3,c:3.5"],
    ["a:5,b:5,c:9", 3, "a:5,b:6,c:9,x:10"],
    ["a,b", 1, "a:0,x:1,b:2"],
  ])("in %j, the index %i gives %s", (text, index, wanted) => {
    const { rows } = insertRow(rowsOf(text), { id: "x" }, { parent: null, index }, ordered);
    expect(showRows(rows)).toBe(wanted);
  });

  test("several rows share the gap, and the list that they leave is not written", () => {
    const rows = rowsOf("a:0(x:1,y:1,z:1,w:1),b:100");
    const { changed } = moveRow(rows, ["z", "x", "y"], { after: "a" }, ordered);
    expect(showRows(changed)).toBe("x:25,y:50,z:75");
  });

  test.each([Number, BigInt, String])("a position is written as %o", (spell) => {
    const rows = rowsOf("a:1,b:2,c", spell);
    const { changed, added } = insertRow(rows, { id: "x", at: 0 }, { after: "a" }, ordered);
    expect([...added, ...changed].map((row) => row.at)).toEqual([2, 3, 4].map(spell));
    const first = insertRow([], { id: "x", at: spell(7) }, { parent: null }, ordered);
    expect(first.added[0].at).toBe(spell(0));
  });

  test("a position past 2^53 is never written", () => {
    const rows = rowsOf(`a:1,b:${Number.MAX_SAFE_INTEGER}`);
    expectRefusal(() => moveRow(rows, "a", { after: "b" }, ordered), "invalid", "numberFrom");
    const renumbered = moveRow(rows, "a", { after: "b" }, { ...ordered, numberFrom: 0 });
    expect(showRows(renumbered.rows)).toBe("b:0,a:1");
  });

  test("a row that is in place only by a tie has that order written", () => {
    const { changed } = moveRow(rowsOf("a:0,b:0"), "b", { after: "a" }, ordered);
    expect(changed).toEqual([{ id: "b", up: null, at: 1 }]);
  });
});

describe("with numberFrom", () => {
  const options = { ...ordered, numberFrom: 1 };
  const rows = rowsOf("a:1(b:1,c:2,d:3),e:2(f:10),g:3(h:7)", String);

  test("the lists that a row leaves and enters are numbered, and no other", () => {
    const result = moveRow(rows, "c", { before: "f" }, options);
    expect(showRows(result.rows)).toBe("a:1(b:1,d:2),e:2(c:1,f:2),g:3(h:7)");
    expect(idsOf(result.changed)).toBe("c d f");
  });

  test("a removal closes the gap", () => {
    expect(removeRow(rows, "e", options).changed).toEqual([{ id: "g", up: null, at: "2" }]);
  });
});

describe("with keyBetween", () => {
  test("only the placed rows get keys", () => {
    const { changed } = moveRow(rowsOf("a:a0,b:a1,c:a2", String), "c", { after: "a" }, keyed);
    expect(changed).toEqual([{ id: "c", up: null, at: "a0V" }]);
  });

  test.each(["a:a5,b:a5", "a:a5,b"])("the list %s gets new keys throughout", (text) => {
    const { rows } = insertRow(rowsOf(text, String), { id: "x" }, { after: "a" }, keyed);
    expect(showRows(rows)).toBe("a:a0,x:a1,b:a2");
  });

  test("a thousand rows in one gap get short keys", () => {
    const fresh = Array.from({ length: 1000 }, (_, id) => ({ id }));
    const { added } = insertRow(rowsOf("a:a0,b:a1", String), fresh, { after: "a" }, keyed);
    expect(Math.max(...added.map((row) => row.at.length))).toBe(4);
  });

  test.each(["a0", "a1", "b", "", 5, undefined])("the key %j is refused", (key) => {
    const options = { ...ordered, keyBetween: () => key };
    const rows = rowsOf("a:a0,b:a1,c:a2", String);
    expectRefusal(
      () => moveRow(rows, "c", { after: "a" }, options),
      "invalid",
      'keyBetween("a0", "a1")',
    );
  });

  test("an exception of keyBetween passes through", () => {
    const keyBetween = () => {
      throw new RangeError("mine");
    };
    const insert = () => insertRow([], { id: 1 }, { parent: null }, { ...ordered, keyBetween });
    expect(insert).toThrow(RangeError);
  });
});
