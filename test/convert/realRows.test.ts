// Rows as parsers and database drivers give them.
import { Long, ObjectId, UUID } from "bson";
import { autoType, csvParse, csvParseRows } from "d3-dsv";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { fromLevels, fromRows } from "../../src/index.js";
import { WITH_HEADER } from "../support/csv.js";
import { expectRefusal, show } from "../support/trees.js";

const FIELDS = { id: "id", parentId: "parentId" };
/** Rows named a, b, c… */
const table = (...pairs) =>
  pairs.map(([id, parentId], at) => ({ id, parentId, name: "abcdef"[at] }));
const load = (rows, options?) => show(fromRows(rows, { ...FIELDS, ...options }), (row) => row.name);

describe("CSV", () => {
  const CSV = "id,parentId,name,level\n1,,r,1\n2,1,a,2\n3,2,b,3\n4,1,c,2";
  const SAVINGS = [
    `${CSV}\n`,
    `${CSV}\n\n\n`.replaceAll("\n", "\r\n"),
    `${CSV.replace("\n2", "\n\n,,,\n2")}\n,,,\n`,
    `${CSV.replace(/,(\d),/g, ",$1.0,")}\n`,
    `${CSV.replace(/,(\d),/g, ", $1,")}\n`,
  ];

  test.each(WITH_HEADER)("through %s", async (_, parse) => {
    for (const text of SAVINGS) {
      const rows = await parse(text);
      expect(load(rows)).toBe("r(a(b),c)");
      expect(show(fromLevels(rows, { level: "level" }), (row) => row.name)).toBe("r(a(b),c)");
    }
  });

  test("without a header", () => {
    const text = "1,,r\n\n2,1,a\n";
    for (const rows of [Papa.parse(text).data, csvParseRows(text, autoType)]) {
      expect(show(fromRows(rows, { id: 0, parentId: 1 }), (row) => row[2])).toBe("r(a)");
    }
  });

  test("a byte-order mark in the first header shows in the message", () => {
    expectRefusal(() => load(csvParse(`\uFEFF${CSV}`)), "invalid", '"\\ufeffid", "parentId"');
    expectRefusal(() => load([{ "i\u200bd\u00a0": 1 }]), "invalid", '"i\\u200bd\\u00a0"');
  });
});

describe("empty rows", () => {
  test("reach no callback, and count in indexes but not towards maxNodes", () => {
    const rows = [{}, [], { id: " " }, { id: null, name: undefined }, ...table([1], [2, 1])];
    expect(load(rows, { id: (row) => row.id.toFixed(), maxNodes: 2 })).toBe("a(b)");
    expectRefusal(() => load([...rows, {}, { id: 1 }]), "duplicate-id", "index 4 and 7");
    expectRefusal(() => load([...rows, { id: 3, parentId: 9 }]), "orphan", "index 6");
    expectRefusal(() => load([...rows, { name: "x" }]), "invalid", "index 6");
  });

  test("a mix of blank and null, a symbol and a hidden field make a real row", () => {
    const id = Symbol();
    expect(fromRows([{ id: "", parentId: null }], FIELDS).length).toBe(1);
    expect(fromRows([{ [id]: 1 }], { id, parentId: "up" }).length).toBe(1);
    expect(fromRows([Object.defineProperty({}, "id", { value: 1 })], FIELDS).length).toBe(1);
  });
});

describe("ids that are objects", () => {
  const hex = (n) => `${n}`.padStart(24, "a");
  const KINDS = {
    ObjectId: [(n) => new ObjectId(hex(n)), hex(9)],
    UUID: [(n) => new UUID(`${hex(n)}00000000`), "aaaa-aaaa-aaa9"],
    Long: [(n) => Long.fromNumber(n), "parent 9"],
    // None of these is valid UTF-8, so as text they would all be equal.
    Buffer: [(n) => Buffer.from([0xf0 + n]), "<f9>"],
    "view of a buffer": [(n) => new Uint8Array([Math.random() * 255, n]).subarray(1), "<09>"],
    Date: [(n) => new Date(n), "1970-01-01T00:00:00.009Z"],
    "extended JSON": [(n) => ({ $oid: hex(n) }), hex(9)],
    "composite key": [(n) => ["shop", n], '["shop",9]'],
  };

  test.each(Object.entries(KINDS))("%s matches by content", (_, [make, shown]) => {
    const rows = (...pairs) => table(...pairs.map((pair) => pair.map(make)));
    expect(load(rows([1], [2, 1], [3, 2], [4, 1]))).toBe("a(b(c),d)");
    expect(load(rows([1, 0], [2, 1]), { rootIds: [make(0)] })).toBe("a(b)");
    expectRefusal(() => load(rows([1], [2, 9])), "orphan", shown);
    expectRefusal(
      () => load(rows([9], [2, 9], [9])),
      "duplicate-id",
      "index 0 and 2",
      shown.replace("parent", "id"),
    );
    expectRefusal(() => load(rows([1, 9], [9, 1])), "cycle", shown.replace("parent", "→"));
  });

  test("an ObjectId matches its hex string, both ways", () => {
    const rows = table(
      [new ObjectId(hex(1))],
      [hex(2), hex(1).toUpperCase()],
      [3, new ObjectId(hex(2))],
    );
    expect(load(rows)).toBe("a(b(c))");
  });

  test("identity comes first", () => {
    const [x, y] = [new Date(0), new Date(0)];
    expect(load(table([x], [y], [1, y], [2, x]))).toBe("a(d),b(c)");
  });

  test.each([
    [Buffer.from("1"), "1"],
    [Buffer.from([0x12]), "12"],
    [{}, {}],
    [new Map(), new Map()],
    [{ deep: {} }, { deep: {} }],
    [["a,b"], ["a", "b"]],
    [Symbol("a"), Symbol("a")],
  ])("%o is not %o", (id, parentId) =>
    expectRefusal(() => load(table([id], [2, parentId])), "orphan"),
  );
});

describe("ids written another way", () => {
  const uuid = "123e4567-e89b-12d3-a456-426614174000";

  test.each([
    ["1", "1.0"],
    ["1", " 1"],
    [-1, "-1.00"],
    ["north ", "north"],
    [uuid, uuid.toUpperCase()],
  ])("%o is the parent %o", (id, parentId) =>
    expect(load(table([id, NaN], [2, parentId]))).toBe("a(b)"),
  );

  test("the closest writing wins, and a tie is refused", () => {
    expect(load(table(["1.0"], ["1"], [2, 1], [3, "1.0"]))).toBe("a(d),b(c)");
    expectRefusal(() => load(table(["1 "], ["1"], [2, " 1"])), "duplicate-id", "0 and 1");
  });

  test.each([
    ["North", "north", 'Change that to "North"'],
    ["Zürich", "Zurich", 'Change that to "Zürich"'],
    ["007", 7, 'Change that to "007"'],
    [0, "00", "Change that to 0"],
    ["1.1", "1.10", "rootIds"],
    [1, -1, "rootIds"],
    ["9007199254740993", "9007199254740992.0", "rootIds"],
  ])("%o is not the parent %o", (id, parentId, advice) => {
    expectRefusal(() => load(table([id], ["x", parentId])), "orphan", advice);
  });
});

test("a root that is its own parent needs rootIds", () => {
  const rows = table([1, 1], [2, 1]);
  expect([load(rows, { rootIds: [1] }), load(rows, { rootIds: ["1"] })]).toEqual(["a(b)", "a(b)"]);
  expectRefusal(() => load(rows), "cycle", "1 → 1", "rootIds");
  expectRefusal(() => load(table([1, 1], [2, 2]), { rootIds: [1] }), "cycle", "2 → 2");
});

describe("a parent field that no row has", () => {
  const withField = (name, value) => [
    { id: 1, name: "a", [name]: 0 },
    { id: 2, name: "b", [name]: value },
  ];

  test.each(["pid", "PPID", "ParentKey", "parent", "parent_category_id", "id_parent"])(
    "names %s",
    (name) => {
      expectRefusal(() => load(withField(name, "1")), "invalid", `Set parentId to "${name}"`);
    },
  );

  test.each([
    ["pid", 77],
    ["pid", 2],
    ["rank", 1],
    ["isParent", 1],
    ["parentCount", 1],
    ["transparent", 1],
  ])("roots with %s: %o still load", (name, value) =>
    expect(load(withField(name, value))).toBe("a,b"),
  );

  test("a dotted name needs a function", () => {
    const options = { parentId: "attrs.parent" };
    expectRefusal(() => load(withField("attrs", { parent: 1 }), options), "invalid", "a function");
    expect(load(withField("attrs", { parent: null }), options)).toBe("a,b");
    expect(load(withField("attrs.parent", 1), { ...options, rootIds: [0] })).toBe("a(b)");
  });
});

describe("valid rows that a guess must leave alone", () => {
  test.each([
    [
      { id: 1, pid: 2 },
      { id: 2, pid: 7 },
    ],
    [
      { id: 1, parentPostId: 1 },
      { id: 2, parentPostId: 1 },
    ],
    [
      { id: 1, pid: 2 },
      { id: 2, pid: 1 },
    ],
  ])("%j and %j are roots", (...rows) => expect(fromRows(rows, FIELDS).length).toBe(2));

  test.each([undefined, "", "0", -1])("a forest under another field, from %j, is named", (top) => {
    const rows = [
      { id: 1, pid: top },
      { id: 2, pid: 1 },
    ];
    expectRefusal(() => fromRows(rows, FIELDS), "invalid", '"pid"', "a function, which skips this");
    expect(fromRows(rows, { id: "id", parentId: (row) => row.parentId }).length).toBe(2);
  });

  test('the parent "1" is not the id "1.0"', () => {
    expect(load(table(["1.0", "1"], ["1.1", "1"]), { orphans: "root" })).toBe("a,b");
  });

  test("an empty row that another names is a row, in its place", () => {
    const [top, unnamed] = [{ parent: null }, { parent: null }];
    const rows = [top, unnamed, { name: "b", parent: null }, { name: "a", parent: top }];
    const roots = fromRows(rows, { id: (row) => row, parentId: "parent" });
    expect(show(roots, (row) => row.name ?? "top")).toBe("top(a),b");
  });

  test("an id function need not take an empty row", () => {
    const rows = [...table([" x"], ["y", "x"]), { id: null }];
    expect(load(rows, { id: (row) => row.id.trim() })).toBe("a(b)");
  });
});
