import { inspect } from "node:util";
import { computed, isReactive, reactive, toRaw } from "@vue/reactivity";
import { describe, expect, test } from "vitest";
import * as tw from "../src/index.js";
import { checkLinks, expectRefusal, named, show, tree, values } from "./support/trees.js";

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

  test("console.log shows the value and children", () => {
    expect(inspect(tree("r(a)"))).toBe("{ value: 'r', children: [ { value: 'a' } ] }");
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
      expectRefusal(() => tw[name](stranger, second), "invalid", "addChild");
    }
  });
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
