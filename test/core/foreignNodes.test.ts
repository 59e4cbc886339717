// Trees that this build's constructor did not make, or that something stands in front of.
import assert from "node:assert/strict";
import { reactive, readonly } from "@vue/reactivity";
import lodash from "lodash";
import * as ramda from "ramda";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as tw from "../../src/index.js";
import { all, show, tree, values } from "../support/trees.js";
import { WALKS } from "../support/walks.js";

/** Takes the journals from a tree, which is then as releases before fec653c built it. */
function withoutJournals(root) {
  for (const node of all(root)) assert(Object.hasOwn(node, "~journal") && delete node["~journal"]);
  return root;
}

/** What a walk visits if it splices up b and removes c. */
function visitsWithEdits(name, root) {
  const seen = [];
  WALKS[name](root, (node) => {
    seen.push(node);
    if (node.value === "b" && name !== "inOrder") tw.spliceUp(node);
    if (node.value === "a" || node.value === "c") tw.remove(node);
  });
  return values(seen);
}

const TEXT = "r(a,b(b1,b2),c,d)";

describe.each([
  ["lodash's cloneDeep", lodash.cloneDeep],
  ["Ramda's clone", ramda.clone],
])("a copy by %s", (_, copy) => {
  test("is deeply equal to a like tree after an edit, and leaves the original alone", () => {
    const original = tree("r(a,b)");
    const copied = copy(original);
    tw.remove(copied.firstChild);
    assert.deepStrictEqual(copied, tree("r(b)"));
    assert.deepStrictEqual(original, tree("r(a,b)"));
    expect([lodash.isEqual(copied, tree("r(b)")), ramda.equals(copied, tree("r(b)"))]).toEqual([
      true,
      true,
    ]);
  });

  test("renders", () => expect(tw.render(copy(tree("r(a,b)")))).toBe("r\n├── a\n└── b"));

  test.each(Object.keys(WALKS))("can be edited during %s", (name) => {
    expect(visitsWithEdits(name, copy(tree(TEXT)))).toBe(visitsWithEdits(name, tree(TEXT)));
  });
});

describe("nodes without a journal", () => {
  test.each(Object.keys(WALKS))("can be edited during %s, also behind a proxy", (name) => {
    const expected = visitsWithEdits(name, tree(TEXT));
    expect(visitsWithEdits(name, withoutJournals(tree(TEXT)))).toBe(expected);
    expect(visitsWithEdits(name, reactive(withoutJournals(tree(TEXT))))).toBe(expected);
  });

  test("can be read when they are frozen", async () => {
    const root = withoutJournals(tree("r(a(b),c)"));
    all(root).forEach(Object.freeze);
    expect([values(tw.preOrder(root)), values(tw.bfs(root))]).toEqual(["r a b c", "r a c b"]);
    expect(values((await tw.topDown(root, () => {})).keys())).toBe("r a b c");
  });

  test("can be edited outside a walk", () => {
    const root = withoutJournals(tree("r(a(x),b)"));
    tw.spliceUp(root.firstChild);
    tw.appendChild(root.firstChild, root.lastChild);
    expect(show(root)).toBe("r(x(b))");
  });
});

test("release 0b88f69 finds the journal under its symbol, and can move it on", () => {
  const key = Symbol.for("treewright.journal");
  const node = tree("r");
  expect(node[key]).toBe(node["~journal"]);
  const rest = { entry: null };
  node[key] = rest;
  expect(node["~journal"]).toBe(rest);
  expect(Object.getOwnPropertySymbols(node)).toEqual([]);
});

describe("behind Vue's readonly", () => {
  afterEach(() => vi.restoreAllMocks());

  test.each([
    ["remove", (r) => tw.remove(r.firstChild)],
    ["removeChildren", tw.removeChildren],
    ["spliceUp", (r) => tw.spliceUp(r.firstChild)],
    ["prune", (r) => tw.prune(r, (node) => node.isLeaf)],
    ["replace", (r) => tw.replace(r.firstChild, r.lastChild)],
  ])("%s changes nothing, and Vue warns of it", (_, edit) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const root = tree("r(a(x),b,c)");
    edit(readonly(root));
    assert.deepStrictEqual(root, tree("r(a(x),b,c)"));
    expect(warn).toHaveBeenCalled();
  });
});
