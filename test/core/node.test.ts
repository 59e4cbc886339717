import { inspect } from "node:util";
import { computed, isReactive, reactive, toRaw } from "@vue/reactivity";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { checkLinks, expectRefusal, named, show, tree, values } from "../support/trees.js";

describe("TreeNode", () => {
  test("starts alone", () => {
    const node = new tw.TreeNode(1);
    const { parent, firstChild, lastChild, nextSibling, previousSibling } = node;
    expect([parent, firstChild, lastChild, nextSibling, previousSibling]).toEqual(
      Array(5).fill(null),
    );
    expect([node.value, node.childCount, node.isLeaf, node.isRoot]).toEqual([1, 0, true, true]);
  });

  test("toJSON writes the subtree, and no children on a leaf", () => {
    expect(JSON.stringify(named("r(a(b,c),d)").a)).toBe(
      '{"value":"a","children":[{"value":"b"},{"value":"c"}]}',
    );
  });

  test("console.log shows a TreeNode, within Node's depth and maxArrayLength", () => {
    const print = (text, options?) =>
      inspect(tree(text), { breakLength: Infinity, compact: true, ...options });
    expect(print("r")).toBe("TreeNode { value: 'r' }");
    expect(print("r(a(b))")).toBe(
      "TreeNode { value: 'r', '<children>': [ TreeNode { value: 'a', '<children>': [Array] } ] }",
    );
    expect(print("r(a,b,c)", { maxArrayLength: 1 })).toContain("'a' }, ... 2 more items ]");
    expect(print("r(a(b(c(d))))", { depth: null, maxArrayLength: null })).toContain("value: 'd'");
  });

  test("console.log reads no node that it does not show", () => {
    const { r, b, x } = named("r(a(deep(x)),b)");
    let reads = 0;
    for (const node of [b, x]) Object.defineProperty(node, "value", { get: () => reads++ });
    inspect(r, { maxArrayLength: 1 });
    expect(reads).toBe(0);
  });

  test("createNode writes literals", () => {
    const { createNode } = tw;
    expect(show(createNode("r", [createNode("a", [createNode("b")]), createNode("c")]))).toBe(
      "r(a(b),c)",
    );
  });

  test("the link checker notices a broken link", () => {
    const { r, b } = named("r(a,b)");
    b.parent = b;
    expect(() => checkLinks(r)).toThrow("parent");
  });
});

test("TreeError has a name and a code", () => {
  const error = new tw.TreeError("limit", "Too many.");
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error.code]).toEqual(["TreeError: Too many.", "limit"]);
});

describe("what is no node", () => {
  const takers =
    `addChild ancestors appendChild appendChildren branchingPoint childAt children clone
    commonAncestor comparePosition depth descendants equals height insertAfter insertBefore
    insertChildAt isAncestorOf leaves pathBetween pathTo prependChild remove removeChildren render
    replace rootOf setChildren siblingIndex siblings size spliceUp toNested wrap`.split(/\s+/);
  const strangers = [null, undefined, 1, "a", { isRoot: true, childCount: 0 }, { ...tree("a") }];

  test.each(takers)("is invalid in %s", (name) => {
    for (const stranger of strangers) {
      const second = name === "render" || name === "toNested" ? undefined : tree("x");
      expectRefusal(() => tw[name](stranger, second), "invalid", "Expected a TreeNode");
    }
  });

  test.each([
    [() => tw.remove(null), "not null. A search may have found nothing."],
    [() => tw.height([tree("a")]), "not an array or other list. Pass one root."],
    [() => tw.size({ id: 1 }), "fromNested, fromJSON or the item functions"],
    [() => tw.size([{ id: 1 }]), "not plain data"],
    [() => tw.appendChild(tree("r"), "ab"), 'not "ab". addChild takes a value.'],
    [() => tw.size("ab"), 'not "ab"'],
  ])("%o says what came and what to do", (call, part) => expectRefusal(call, "invalid", part));
});

describe("inside Vue's reactive()", () => {
  test("inserts return the proxy, and leave no proxy in the raw tree", () => {
    const root = reactive(tree("r(a)"));
    const b = tw.addChild(root, "b");
    const inserted = [
      b,
      tw.prependChild(root, tree("p")),
      tw.insertAfter(b, tree("c")),
      tw.replace(root.firstChild, tree("q")),
      tw.wrap(b, "w"),
      tw.wrap(root, "top"),
    ];
    expect(inserted.every(isReactive)).toBe(true);
    expect(show(root.parent)).toBe("top(r(q,a,w(b),c))");
    expect(show(toRaw(root.parent))).toBe("top(r(q,a,w(b),c))");
    expectRefusal(() => tw.appendChild(b, root), "cycle");
  });

  test("edits during a walk work, and are tracked", () => {
    const root = reactive(tree("r(a,b(b1,b2),c)"));
    const listing = computed(() => values(tw.preOrder(root)));
    expect(listing.value).toBe("r a b b1 b2 c");
    const visited = [];
    for (const node of tw.preOrder(root)) {
      visited.push(node);
      if (node.value === "b") tw.spliceUp(node);
    }
    expect(values(visited)).toBe("r a b b1 b2 c");
    expect(listing.value).toBe("r a b1 b2 c");
  });
});
