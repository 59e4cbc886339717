// Recursion overflows here, and quadratic work does not finish.
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { checkLinks, expectRefusal, kids } from "../support/trees.js";
import { chain, comb, count, N, star } from "./shapes.js";

describe.each([chain, star])("a $name of 1,000,000", ({ make, height, leafCount, width }) => {
  test("traversal", () => {
    const { root } = make();
    for (const traversal of [tw.preOrder, tw.postOrder, tw.inOrder, tw.bfs]) {
      expect(count(traversal(root))).toBe(N);
    }
    for (const order of ["pre", "post", "bfs"])
      expect(count(tw.traverse(root, kids, { order }))).toBe(N);
    expect([count(tw.levels(root)), count(tw.eachChild(root))]).toEqual([height + 1, width]);
    let events = 0;
    tw.walk(root, { enter: () => events++, leave: () => events++ }, { reverse: true });
    expect(events).toBe(2 * N);
  });

  test("queries", () => {
    const { root, last, nodes } = make();
    const isLast = (node) => node === last;
    expect([tw.size(root), tw.height(root), tw.depth(last)]).toEqual([N, height, height]);
    expect(
      [tw.children(root), tw.siblings(last), tw.descendants(root), tw.leaves(root)].map(count),
    ).toEqual([width, width - 1, N - 1, leafCount]);
    expect([tw.ancestors(last), tw.pathTo(last), tw.pathBetween(last, root)].map(count)).toEqual([
      height,
      height + 1,
      height + 1,
    ]);
    expect([count(tw.snakePaths(root)), tw.findAll(root, isLast).length]).toEqual([leafCount, 1]);
    expect([tw.siblingIndex(last), tw.childAt(root, -1).value]).toEqual([width - 1, width]);
    expect(
      [tw.rootOf(last), tw.find(root, isLast), tw.commonAncestor(root, last)].map((n) => n.value),
    ).toEqual([0, N - 1, 0]);
    expect([tw.findAncestor(last, isLast), tw.branchingPoint(last)?.value]).toEqual([
      null,
      width > 1 ? 0 : undefined,
    ]);
    expect([tw.isAncestorOf(root, last), tw.comparePosition(last, nodes[1])]).toEqual([true, 1]);
  });

  test("copies and conversions", () => {
    const { root, last } = make();
    expect(tw.equals(tw.clone(root), root)).toBe(true);
    expect(tw.size(tw.filterTree(root, (node) => node === last))).toBe(height + 1);
    expect(tw.fold(root, (_, sizes) => sizes.reduce((a, b) => a + b, 1))).toBe(N);
    expect(tw.height(tw.unfold(root, kids))).toBe(height);
    expect(tw.equals(tw.fromJSON(root.toJSON()), root)).toBe(true);
    expect(inspect(root)).toContain("value: 1");
    const records = tw.mapTree(root, ({ value }) => ({ value }));
    expect(tw.equals(tw.fromNested(tw.toNested(records)), records)).toBe(true);
    expect(tw.equals(tw.completeTree(Array(N).keys(), { arity: width }), root)).toBe(true);
    expect(count(tw.renderLines(root))).toBe(N);
    if (width === 1) expectRefusal(() => tw.render(root), "limit");
    else expect(tw.render(root).endsWith("\n└── 999999")).toBe(true);
  });

  test("an edit at every node", () => {
    const { root, last, nodes } = make();
    for (const node of nodes) tw.appendChild(node, tw.createNode(-1, [tw.createNode(-2)]));
    expect(tw.size(tw.prune(root, (node) => node.value < 0))).toBe(N);
    for (const node of nodes.slice(1)) {
      const spare = tw.insertBefore(node, tw.createNode(-1));
      tw.insertAfter(node, spare);
      tw.remove(tw.replace(tw.prependChild(node, spare), tw.createNode(-2)));
    }
    for (const node of nodes.slice(1, N / 10)) tw.spliceUp(tw.wrap(node, -1));
    expectRefusal(() => tw.insertChildAt(last, 0, root), "cycle");
    checkLinks(root);
    expect(tw.equals(root, make().root)).toBe(true);
  });

  test("edits of everything at once", () => {
    const { root, nodes } = make();
    const descending = (a, b) => b.value - a.value;
    expect(tw.sortTree(nodes.toReversed(), descending)[0].firstChild.value).toBe(width);
    expect(tw.prune(nodes.slice(1), () => false).length).toBe(width);
    expect(tw.setChildren(root, nodes.slice(1)).childCount).toBe(N - 1);
    expect(tw.sortChildren(root, descending).firstChild.value).toBe(N - 1);
    expect(tw.appendChildren(root, tw.removeChildren(root)).childCount).toBe(N - 1);
    checkLinks(root);
    expect(tw.skip(tw.spliceUp(root), (node) => node.value % 2 === 0).length).toBe(N / 2);
  });

  test.each(["remove", "spliceUp"])("%s at every step of a walk", (edit) => {
    const traversal = edit === "remove" ? tw.postOrder : tw.preOrder;
    let visited = 0;
    for (const node of traversal(make().root)) {
      tw[edit](node);
      visited++;
    }
    expect(visited).toBe(N);
  });

  test.each(["preOrder", "bfs", "levels", "walk"])("a swap of every node in %s", (order) => {
    const { root } = make();
    let visited = 0;
    const swap = (node) => {
      tw.wrap(node, -1);
      tw.spliceUp(node);
      visited++;
    };
    if (order === "walk") tw.walk(root, swap);
    else for (const step of tw[order](root)) [step].flat().forEach(swap);
    expect(visited).toBe(N);
  });
});

test("a million edits in one visit", () => {
  const { root, nodes } = star.make();
  let visited = 0;
  for (const node of tw.eachChild(root)) {
    if (visited++ === 0) for (const gone of nodes.slice(1, -1)) tw.remove(gone);
    else expect(node).toBe(nodes.at(-1));
  }
  expect(visited).toBe(2);
});

test("skip on a comb", () => {
  const { root } = comb.make();
  tw.skip(root, (node) => node !== root && !node.isLeaf);
  checkLinks(root);
  expect([root.childCount, tw.height(root)]).toEqual([N / 2, 1]);
});

test("the leaves of a comb as roots", () => {
  expect(tw.prune(tw.leaves(comb.make().root), (node) => node.value === 1).length).toBe(N / 2 - 1);
});

test("a chain built from the bottom", () => {
  let top = tw.createNode(0);
  for (let n = 1; n < N; n++) top = tw.createNode(n, [top]);
  expect(tw.height(top)).toBe(N - 1);
});

test("an endless source ends at 5,000,000 nodes", () => {
  expectRefusal(() => tw.unfold(0, (n) => [n + 1]), "limit", "5000000");
});
