import fc from "fast-check";
import { expect, test } from "vitest";
import { createNode, render, renderLines } from "../../src/index.js";
import { expectRefusal, forest, forests, named, tree } from "../support/trees.js";

test("draws in Unicode and in ASCII", () => {
  const root = tree("1(2,3(4),6(7))");
  expect(render(root)).toBe("1\n├── 2\n├── 3\n│   └── 4\n└── 6\n    └── 7");
  expect(render(root, { style: "ascii" })).toBe("1\n|-- 2\n|-- 3\n|   `-- 4\n`-- 6\n    `-- 7");
  expect(render(root, { maxDepth: 1, label: (n) => n.childCount })).toBe("3\n├── 0\n├── 1\n└── 1");
});

test("draws forests, subtrees and nothing", () => {
  const { a, c } = named("r(a(b),c)");
  expect([render([a, c]), render([])]).toEqual(["a\n└── b\nc", ""]);
});

test("later lines of a label keep the prefix", () => {
  expect([...renderLines(tree("r\ns(a\r\nb(c\nd),e\nf)"))]).toEqual([
    "r",
    "s",
    "├── a",
    "│   b",
    "│   └── c",
    "│       d",
    "└── e",
    "    f",
  ]);
});

test("renderLines is render, a line at a time", () => {
  fc.assert(
    fc.property(forests().map(forest), fc.nat(5), (roots, maxDepth) => {
      expect([...renderLines(roots, { maxDepth })]).toEqual(
        render(roots, { maxDepth }).split("\n"),
      );
    }),
  );
});

const circular = { a: 1 };
circular.self = circular;
const shared = [1];
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  [null, "null"],
  [undefined, "undefined"],
  [10n, "10"],
  [Symbol("s"), "Symbol(s)"],
  [{ toString: () => "mine", name: "n" }, "mine"],
  [{ toString: () => "two\nlines", name: "n" }, "n"],
  [{ toString: () => `${{}}`, label: "l", title: "t" }, "l"],
  [{ toString: 5, name: "", title: "t", id: 1 }, "t"],
  [{ name: { first: "x" }, label: null, id: 0 }, "0"],
  [Object.assign(Object.create(null), { a: 1n }), '{"a":"1"}'],
  [[{}, shared, shared], "[{},[1],[1]]"],
  [new Map([["k", new Set([1])]]), '[["k",[1]]]'],
  [circular, '{"a":1,"self":"…"}'],
  [[[[[[[1]]]]]], '[[[["…"]]]]'],
  [function named() {}, "named"],
  [new URL("https://example.com/a"), "https://example.com/a"],
  ["\x1b[2J\ra\0\x9b\tb", "\\x1b[2J\\x0da\\x00\\x9b\tb"],
  [{ name: "\x07" }, "\\x07"],
])("default label %#", (value, label) => expect(render(createNode(value))).toBe(label));

test("the default label's JSON is cut at 300 characters, and the rest is not read", () => {
  const parent = { list: Array.from({ length: 800 }, () => ({ n: 1 })) };
  let reads = 0;
  Object.defineProperty(parent.list[799], "n", { enumerable: true, get: () => reads++ });
  const label = render(createNode({ parent }));
  expect([label.length, label.slice(0, 27), label.at(-1), reads]).toEqual([
    301,
    '{"parent":{"list":[{"n":1},',
    "…",
    0,
  ]);
  expect(render(createNode([`a${"😀".repeat(1000)}`]))).toBe(`["a${"😀".repeat(148)}…`);
  expect(render(createNode({ owner: tree("r(a)") }))).toBe('{"owner":{"value":"r"}}');
});

test("below its limits, the default label of plain data is its JSON", () => {
  const data = fc.array(fc.anything({ maxDepth: 1, maxKeys: 2, withDate: true }), { maxLength: 2 });
  fc.assert(
    fc.property(data, (value) => {
      fc.pre(JSON.stringify(value).length <= 300);
      expect(render(createNode(value))).toBe(JSON.stringify(value));
    }),
  );
});

test("the default label never throws", () => {
  expect(render(createNode(revoked.proxy))).toBe("(object)");
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withNullPrototype: true,
    withDate: true,
  });
  fc.assert(
    fc.property(anything, (value) => !render(createNode(value)).includes("[object Object]")),
  );
});

test("your own label may hold colours", () => {
  expect(render(tree("r"), { label: () => "\x1b[31mred" })).toBe("\x1b[31mred");
});

test("render stops past 100,000,000 characters, and not at them", () => {
  const label = () => "x".repeat(50_000_000 - 1);
  expect(render(forest("a,b,c"), { label: (n) => (n.value === "c" ? "" : label()) }).length).toBe(
    1e8,
  );
  const longer = { label: (n) => (n.value === "c" ? "x" : label()) };
  expectRefusal(() => render(forest("a,b,c"), longer), "limit", "renderLines", "maxDepth");
});

test("bad options are invalid", () => {
  expectRefusal(() => render(tree("r"), { style: "utf8" }), "invalid", '"ascii"');
  expectRefusal(() => render(tree("r"), { label: "name" }), "invalid", "label");
});

test("the default label shows what an iterable's toJSON gives, and asks for it once", () => {
  class Secrets extends Set {
    calls = 0;
    toJSON() {
      this.calls++;
      return `${this.size} hidden`;
    }
  }
  const keys = new Secrets(["hunter2"]);
  const roots = [createNode(keys), createNode({ keys })];
  expect([render(roots), keys.calls]).toEqual(['"1 hidden"\n{"keys":"1 hidden"}', 1]);
});
