// A synchronous watcher reads the tree after each write of an edit.
import { describe, expect, test } from "vitest";
import { reactive, shallowReactive, watch } from "vue";
import * as tw from "../../src/index.js";
import { all, named, show, tree, values } from "../support/trees.js";

const TEXT = "r(a(x,y),b,c(z))";

/** Stops a reader that would go round for ever. */
function siblingsBefore(node) {
  const found = [];
  for (let at = node.previousSibling; at; at = at.previousSibling) {
    if (found.push(at) > 20) throw new Error("previousSibling goes round");
  }
  return found;
}

const QUERIES = Object.entries({
  size: tw.size,
  height: tw.height,
  leaves: (node) => values(tw.leaves(node)),
  descendants: (node) => values(tw.descendants(node)),
  previousSibling: (node) => values(siblingsBefore(node)),
  preOrder: (node) => values(tw.preOrder(node)),
  render: (node) => tw.render(node),
});

const EDITS = [
  ({ r }) => tw.addChild(r, "n"),
  ({ b }) => tw.addChild(b, "n"),
  ({ a }) => tw.prependChild(a, tree("n(m)")),
  ({ b }) => tw.insertBefore(b, tree("n")),
  ({ a, c }) => tw.appendChild(c, a),
  ({ a, c }) => tw.insertAfter(a, c),
  ({ a }) => tw.remove(a),
  ({ b }) => tw.remove(b),
  ({ c }) => tw.remove(c),
  ({ a }) => tw.wrap(a, "n"),
  ({ r }) => tw.wrap(r, "n"),
  ({ a }) => tw.spliceUp(a),
  ({ a, z }) => tw.replace(a, z),
  ({ r, c, x }) => tw.setChildren(r, [c, x]),
  ({ r }) => tw.sortTree(r, (p, q) => q.value.localeCompare(p.value)),
];

const reactiveNodes = () => Object.fromEntries(all(reactive(tree(TEXT))).map((n) => [n.value, n]));

describe.each([...QUERIES, ["isAncestorOf", (node, { z }) => tw.isAncestorOf(node, z)]])(
  "%s",
  (_, query) => {
    test.each(["r", "a", "b", "c"])("of %s ends right, and does not disturb an edit", (name) => {
      for (const edit of EDITS) {
        const [nodes, twin] = [reactiveNodes(), named(TEXT)];
        let latest;
        const options = { flush: "sync", immediate: true };
        watch(
          () => query(nodes[name], nodes),
          (answer) => (latest = answer),
          options,
        );
        edit(nodes);
        edit(twin);
        expect([latest, show(nodes.r)]).toEqual([query(twin[name], twin), show(twin.r)]);
      }
    });
  },
);

test("a watcher sees an append as one step", () => {
  const { r, a, b } = reactiveNodes();
  const sizes = [];
  watch(
    () => tw.size(r),
    (size) => sizes.push(size),
    { flush: "sync" },
  );
  tw.addChild(a, "n");
  tw.addChild(b, "n");
  tw.appendChild(r, tree("n(m)"));
  expect(sizes).toEqual([8, 9, 11]);
});

test.each(QUERIES)("%s of a shallow proxy reads that node alone", (_, query) => {
  for (const node of Object.values(named(TEXT))) {
    expect(query(shallowReactive(node))).toBe(query(node));
  }
});

test("a tree of shallow proxies holds no bare node", () => {
  const [r, a, b, c] = [..."rabc"].map((value) => shallowReactive(new tw.TreeNode(value)));
  tw.appendChild(r, a);
  expect(r.lastChild).toBe(a);
  tw.appendChild(r, b);
  tw.insertBefore(b.previousSibling, c);
  expect(show(r)).toBe("r(c,a,b)");
});

test("a watcher of a node's parent finds the node among the children", () => {
  const { r, x } = reactiveNodes();
  const seen = [];
  watch(
    () => x.parent,
    (parent) => seen.push(parent && values(tw.children(parent))),
    { flush: "sync" },
  );
  tw.appendChild(r, x);
  expect(seen).toEqual([null, "a b c x"]);
});

test("a watcher of the last child finds it linked", () => {
  const { r, a } = reactiveNodes();
  const paths = [];
  watch(
    () => r.lastChild,
    (last) => paths.push(values(tw.pathTo(last))),
    { flush: "sync" },
  );
  tw.addChild(r, "n");
  tw.remove(a);
  expect(paths).toEqual(["r n"]);
});
