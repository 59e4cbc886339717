import fc from "fast-check";
import { expect, test } from "vitest";
import { Trie } from "../../src/index.js";
import { expectRefusal } from "../support/trees.js";

const make = (...keys) => new Trie(keys.map((key) => [key, key.length]));

/** Below the top, no branch is empty, and one without a value forks. */
function checkCompressed(node) {
  for (let at = 0; at < node.length; at += 3) {
    const [text, value, below] = node.slice(at);
    expect(
      text !== "" && below?.length !== 0 && (typeof value !== "symbol" || below?.length > 3),
    ).toBe(true);
    checkCompressed(below ?? []);
  }
}

test("deleting a key keeps its prefixes, and an absent key removes nothing", () => {
  const trie = make("cart", "carts", "carton");
  expect(["car", "cartsx", "carto", "cartoo", "", "carts"].map((key) => trie.delete(key))).toEqual([
    ...Array(5).fill(false),
    true,
  ]);
  expect([[...trie.keys()], [...trie.values()], trie.size]).toEqual([
    ["cart", "carton"],
    [4, 6],
    2,
  ]);
});

test("any string is a key, in code-unit order, and undefined is a value", () => {
  const keys = ["", "__proto__", "constructor", "😀", "😁", "\uffff"];
  expect([make().has("constructor"), [...make(...keys.toReversed()).keys()]]).toEqual([
    false,
    keys,
  ]);
  const trie = new Trie().set("a", undefined);
  expect([trie.has("a"), [...trie.entries()], trie.longestPrefixOf("ab")]).toEqual([
    true,
    [["a", undefined]],
    ["a", undefined],
  ]);
  trie.clear();
  expect([trie.size, [...trie]]).toEqual([0, []]);
});

test("a node may have a branch for every code unit", () => {
  const keys = Array.from({ length: 65_536 }, (_, code) => String.fromCharCode(code));
  const trie = new Trie(keys.map((_, n) => [keys[(n * 7919) % 65_536], n]));
  expect([...trie.keys()].join("") === keys.join("")).toBe(true);
});

test.each(["get", "set", "has", "delete", "longestPrefixOf"])(
  "%s refuses what is no string",
  (method) => {
    expectRefusal(() => make()[method](5), "invalid", "strings");
  },
);

const word = fc.string({ unit: fc.constantFrom("a", "b", "\0"), maxLength: 5 });
const edits = fc.array(fc.tuple(fc.constantFrom("set", "set", "delete"), word, word), {
  maxLength: 60,
  size: "max",
});
const sorted = (model) => [...model].sort(([a], [b]) => (a < b ? -1 : 1));

test("agrees with a Map, and stays compressed", () => {
  fc.assert(
    fc.property(edits, (script) => {
      const [trie, model] = [new Trie(), new Map()];
      script.forEach(([edit, key, probe], step) => {
        if (edit === "set") for (const map of [trie, model]) map.set(key, step);
        else expect(trie.delete(key)).toBe(model.delete(key));
        const entries = sorted(model);
        expect([trie.size, trie.get(probe), trie.has(probe), [...trie]]).toEqual([
          model.size,
          model.get(probe),
          model.has(probe),
          entries,
        ]);
        expect([...trie.withPrefix(probe)]).toEqual(
          entries.filter(([other]) => other.startsWith(probe)),
        );
        expect(trie.longestPrefixOf(probe)).toEqual(
          entries.findLast(([other]) => probe.startsWith(other)),
        );
        checkCompressed(trie.top[2] ?? []);
      });
    }),
  );
});

test("iteration goes on from the last key, whatever is edited meanwhile", () => {
  fc.assert(
    fc.property(fc.array(word, { size: "medium" }), edits, (keys, script) => {
      const trie = make(...keys);
      const model = new Map(trie);
      let last;
      const next = () => sorted(model).find(([key]) => last === undefined || key > last);
      let step = 0;
      for (const entry of trie) {
        expect(entry).toEqual(next());
        [last] = entry;
        const [edit, key] = script[step++] ?? ["delete", last];
        for (const map of [trie, model]) map[edit](key, step);
      }
      expect(next()).toBeUndefined();
    }),
  );
});

test("longestPrefixOf compares characters, and not path segments", () => {
  expect(new Trie([["/api", 1]]).longestPrefixOf("/apiary")).toEqual(["/api", 1]);
});
