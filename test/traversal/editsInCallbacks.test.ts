// Whatever takes a callback either sees each node that stayed, or throws `modified`.
import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { named, show, values } from "../support/trees.js";

const no = (see) => (node) => void see(node);
const text = (see) => (node) => (see(node), node.value);

const CALLERS = {
  find: (root, see) => tw.find(root, no(see)),
  "findAll, post": (root, see) => tw.findAll(root, see, { order: "post" }),
  "findAll, bfs": (root, see) => tw.findAll(root, see, { order: "bfs" }),
  descend: (root, see) => [...tw.postOrder(root, { descend: text(see) })],
  indexBy: (root, see) => tw.indexBy(root, text(see)),
  prune: (root, see) => tw.prune(root, no(see)),
  skip: (root, see) => tw.skip(root, no(see)),
  mapTree: tw.mapTree,
  filterTree: tw.filterTree,
  fold: tw.fold,
  mergeTrees: (root, see) => tw.mergeTrees(root, [], { key: text(see) }),
  diff: (root, see) => tw.diff(root, [], { key: text(see) }),
  patch: (root, see) => tw.patch(root, [], { key: text(see) }),
  toRows: (root, see) => tw.toRows(root, { id: text(see) }),
  toPaths: (root, see) => tw.toPaths(root, { name: text(see) }),
  render: (root, see) => tw.render(root, { label: text(see) }),
  renderLines: (root, see) => [...tw.renderLines(root, { label: text(see) })],
  toDot: (root, see) => tw.toDot(root, { label: text(see) }),
  select: (root, see) => (see(root, true), tw.select(root).descendants(see).toArray()),
  topDown: tw.topDown,
  bottomUp: tw.bottomUp,
};
const EDITS = {
  spliceUp: tw.spliceUp,
  "wrap and spliceUp": (node) => tw.spliceUp(tw.wrap(node, "w").firstChild),
};
const cases = Object.keys(CALLERS).flatMap((caller) =>
  Object.keys(EDITS).flatMap((edit) => ["r", "a"].map((at) => [caller, edit, at])),
);

test.each(cases)("%s sees every node after %s at %s", async (caller, edit, at) => {
  const nodes = named("r(a(b(x)),c)");
  const seen = [];
  await CALLERS[caller](nodes.r, (node, isLookOnly) => {
    if (node.value === "w") return;
    seen.push(node.value);
    if (node.value === at && isLookOnly !== true) EDITS[edit](node);
  });
  expect(seen.sort().join("")).toBe("abcrx");
});

test("mapTree gives one whole tree if its callback splices the root", () => {
  const { r } = named("r(a(b),c)");
  expect(show(tw.mapTree(r, (node) => (node === r && tw.spliceUp(r), node.value)))).toBe(
    "r(a(b),c)",
  );
});

test("topDown reaches the children of a node that is spliced while it waits", async () => {
  const { r, a, c } = named("r(a,c(d))");
  const results = await tw.topDown(r, async (node) => node === a && tw.spliceUp(c), {
    concurrency: 1,
  });
  expect(values(results.keys())).toBe("r a c d");
});

test("a climb goes on above an ancestor that is spliced, and ends at one that is removed", () => {
  const climbs = (edit) => {
    const [first, second] = [named("r(a(b(x)))"), named("r(a(b(x)))")];
    const test = (node) => (node.value === "b" && edit(node), node.value === "r");
    return [
      tw.findAncestor(first.x, test)?.value,
      tw.select(second.x).ancestors(test).first()?.value,
    ];
  };
  expect([climbs(tw.spliceUp), climbs(tw.remove)]).toEqual([
    ["r", "r"],
    [undefined, undefined],
  ]);
});
