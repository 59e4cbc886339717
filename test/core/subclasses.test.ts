import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { all, show, values } from "../support/trees.js";

/** `r(a(x),b)` in nodes of this class. */
function treeOf(Subclass) {
  const [r, a, x, b] = ["r", "a", "x", "b"].map((value) => new Subclass(value));
  tw.appendChild(a, x);
  return tw.appendChildren(r, [a, b]);
}

test.each([
  ["its children", (node) => tw.children(node).values()],
  ["eachChild", tw.eachChild],
  ["preOrder", tw.preOrder],
])("a node that iterates over %s is still one node", (_, iterate) => {
  const root = treeOf(
    class extends tw.TreeNode {
      [Symbol.iterator]() {
        return iterate(this);
      }
    },
  );
  expect(values(tw.eachChild(root))).toBe("a b");
  expect(values(tw.preOrder(root))).toBe("r a x b");
  expect(values(tw.select(root).descendants())).toBe("a x b");
  expect([tw.size(root), show(tw.clone(root))]).toEqual([4, "r(a(x),b)"]);
  expect(tw.fold(root, (node, below) => node.value + below.join(""))).toBe("raxb");
});

test.each(["stamp", "moves", "journal"])("a subclass may have a field called %s", (name) => {
  const root = treeOf(
    class extends tw.TreeNode {
      [name] = "mine";
    },
  );
  const nodes = all(root);
  const seen = [];
  for (const node of tw.preOrder(root)) {
    seen.push(node);
    if (node.value === "a") tw.spliceUp(node);
    if (node.value === "x") tw.remove(node);
  }
  expect([values(seen), show(root)]).toEqual(["r a x b", "r(b)"]);
  expect(nodes.map((node) => node[name])).toEqual(["mine", "mine", "mine", "mine"]);
});

test.each([
  ["clone", (root) => tw.clone(root)],
  ["mapTree", (root) => tw.mapTree(root, (node) => node.value)],
  ["filterTree", (root) => tw.filterTree(root, () => true)],
  ["mergeTrees", (root) => tw.mergeTrees(root, [], { key: (node) => node.value })],
])("%s makes plain nodes of a subclass", (_, copy) => {
  const copies = all(copy(treeOf(class extends tw.TreeNode {})));
  expect(copies.map((node) => node.constructor)).toEqual(Array(4).fill(tw.TreeNode));
});
