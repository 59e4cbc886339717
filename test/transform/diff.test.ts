import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clone, createNode, diff, mapTree, patch } from "../../src/index.js";
import { all, expectRefusal, forest, forests, show } from "../support/trees.js";

// A trailing ' changes a node's value and keeps its key.
const key = (node) => node.value.replace("'", "");
const insert = (key, parent, after) => ({ type: "insert", key, parent, after, value: key });
const move = (key, parent, after) => ({ type: "move", key, parent, after });
const update = (key) => ({ type: "update", key, value: `${key}'` });
const remove = (key) => ({ type: "remove", key });

test.each([
  ["r(a,b)", "r(a,b)", []],
  ["", "r(a)", [insert("r", null, null), insert("a", "r", null)]],
  ["r(a(b,c),d)", "r(d)", [remove("a")]],
  ["r(a,b,c,d)", "r(b,c,d,a)", [move("a", "r", "d")]],
  ["r(a(x,y),b)", "r(b(a'(x,y)))", [move("a", "b", null), update("a")]],
  ["r(a(b))", "r(b(a))", [move("b", "r", null), move("a", "b", null)]],
  ["r(a(b(c(d))))", "r(c)", [move("c", "r", null), remove("a"), remove("d")]],
  [
    "r(a),s",
    "a,t(s)",
    [move("a", null, null), insert("t", null, "a"), move("s", "t", null), remove("r")],
  ],
])("from %s to %s", (before, after, changes) => {
  const roots = forest(before);
  expect(diff(roots, forest(after), { key })).toStrictEqual(changes);
  expect([show(patch(roots, changes, { key })), show(roots)]).toEqual([after, before]);
});

test("values are compared deeply, or by same, and pass by reference", () => {
  const [before, after] = [createNode({ id: 0, tags: ["a"] }), createNode({ id: 0, tags: ["a"] })];
  expect(diff(before, after, { key: "id" })).toEqual([]);
  const changes = diff(before, after, { key: "id", same: (a, b) => a.value === b.value });
  expect(patch(before, changes, { key: "id" })[0].value).toBe(after.value);
});

test("a Buffer is compared by identity, unless same says otherwise", () => {
  const load = () => createNode({ id: 1, hash: Buffer.from("abc") });
  const same = (before, after) => isDeepStrictEqual(before.value, after.value);
  expect(diff(load(), load(), { key: "id" })).toMatchObject([{ type: "update", key: 1 }]);
  expect(diff(load(), load(), { key: "id", same })).toEqual([]);
});

test("a write into a value that a clone shares is no change", () => {
  const saved = createNode({ id: 1, title: "Draft" });
  const edited = clone(saved);
  edited.value.title = "Final";
  expect(diff(saved, edited, { key: "id" })).toEqual([]);
});

test("of two updates the later wins, with its whole value", () => {
  const saved = createNode({ id: 1, title: "Draft", done: false });
  const edit = (fields) => diff(saved, createNode({ ...saved.value, ...fields }), { key: "id" });
  const changes = [...edit({ title: "Final" }), ...edit({ done: true })];
  const [stored] = patch(saved, changes, { key: "id" });
  expect(stored.value).toEqual({ id: 1, title: "Draft", done: true });
});

test("a key may depend on the node's place in the tree", () => {
  const byPath = { key: (node) => `${node.parent?.value}/${node.value}` };
  const [a] = all(forest("r(a(x),b(x))")).slice(1);
  expect(show(patch(a, [remove("a/x")], byPath))).toBe("a");
});

describe("on random forests", () => {
  const names = fc.shuffledSubarray([..."abcdefghijkl"], { minLength: 12 });
  const keyed = fc
    .tuple(forests({ maxLength: 10 }), names, fc.nat(12))
    .map(([text, names, edited]) =>
      mapTree(forest(text), ({ value }) => names[value] + (value == edited ? "'" : "")),
    );

  test("patch gives after, from changes that went through JSON", () => {
    fc.assert(
      fc.property(keyed, keyed, (before, after) => {
        const changes = JSON.parse(JSON.stringify(diff(before, after, { key })));
        expect(show(patch(before, changes, { key }))).toBe(show(after));
      }),
    );
  });

  test("reordered siblings cost the fewest moves", () => {
    fc.assert(
      fc.property(names, (order) => {
        const rises = [];
        for (const name of order)
          rises.push(1 + Math.max(0, ...rises.filter((_, at) => order[at] < name)));
        const changes = diff(forest(order.toSorted().join()), forest(order.join()), { key });
        expect(changes.length).toBe(order.length - Math.max(...rises));
      }),
    );
  });

  test("patch refuses a move just when it makes a cycle", () => {
    const moves = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 8 });
    fc.assert(
      fc.property(moves, (pairs) => {
        const parents = [];
        const isInside = (node, top) =>
          node === top || (node in parents && isInside(parents[node], top));
        const bad = pairs.findIndex(
          ([node, parent]) => isInside(parent, node) || void (parents[node] = parent),
        );
        const run = () =>
          patch(
            forest("0,1,2,3,4,5"),
            pairs.map(([n, p]) => move(`${n}`, `${p}`, null)),
            { key },
          );
        if (bad >= 0) expectRefusal(run, "cycle", `index ${bad}`);
        else
          for (const node of all(run()))
            expect(node.parent?.value).toBe(parents[node.value]?.toString());
      }),
    );
  });
});

test("keys must be unique, and fit for JSON", () => {
  expectRefusal(() => diff(forest("r(a),a"), [], { key }), "duplicate-id", '"a"');
  expectRefusal(() => patch(forest("r(r)"), [], { key }), "duplicate-id", '"r"');
  for (const bad of [undefined, NaN, Infinity, 1n, {}]) {
    expectRefusal(
      () => diff([], forest("r"), { key: () => bad }),
      "invalid",
      "strings or finite numbers",
    );
  }
  expectRefusal(() => diff([], []), "invalid", "key");
  expectRefusal(() => patch([], "[]", { key }), "invalid", "changes");
});

test.each([
  [insert("a", "r", null), "duplicate-id", '"a"'],
  [insert("x", "nowhere", null), "invalid", '"nowhere"'],
  [insert("x", "r", "b"), "invalid", "no sibling"],
  [move("a", "r", "a"), "invalid", "no sibling"],
  [move("r", "b", null), "cycle", '"r"'],
  [update("d"), "invalid", '"d"'],
  [{ type: "move", key: "b" }, "invalid", "undefined"],
  [{ type: "copy", key: "a" }, "invalid", '"copy"'],
  [null, "invalid", "no key"],
])("a change that does not fit: %j", (change, code, part) => {
  const roots = forest("r(a(b),c(d))");
  expectRefusal(() => patch(roots, [remove("c"), change], { key }), code, "index 1", part);
  expect(show(roots)).toBe("r(a(b),c(d))");
});
