// An edit leaves no trace: it keeps nothing alive, and changes nothing but the links.
import assert from "node:assert/strict";
import { setTimeout as nextJob } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { all, named, tree } from "../support/trees.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

async function countAlive(refs) {
  for (let round = 0; round < 3; round++) {
    await nextJob();
    collect();
  }
  return refs.filter((ref) => ref.deref()).length;
}

/** Each gives the node that the user still holds, and references to what must be collected. */
const STORIES = {
  "a placeholder whose successor is replaced 1,000 times"() {
    const { a: held, r } = named("r(a)");
    const refs = [new WeakRef(r)];
    for (let n = 0; n < 1000; n++) refs.push(new WeakRef(tw.replace(r.firstChild, tree("next"))));
    return { held, refs };
  },
  "a node that was wrapped, and moved to another tree"() {
    const { a: held, r } = named("r(a,b)");
    const refs = [r, tw.wrap(held, "w")].map((node) => new WeakRef(node));
    tw.appendChild(tree("other"), held);
    return { held, refs };
  },
  "a root that was spliced"() {
    const held = tree("r(a(b),c)");
    return { held, refs: tw.spliceUp(held).map((node) => new WeakRef(node)) };
  },
};

const SETTINGS = {
  "outside a walk": (story) => story(),
  "inside walk": (story) => tw.mapTree(tree("once"), story).value,
  "inside a generator that is left early"(story) {
    for (const node of tw.bfs(tree("r(a)"))) if (node.isRoot) return story();
  },
  "after a generator was dropped halfway": (story) => (tw.preOrder(tree("r(a)")).next(), story()),
};

describe.each(Object.entries(SETTINGS))("%s", (_, setting) => {
  test.each(Object.entries(STORIES))("%s holds nothing else", async (_, story) => {
    const { held, refs } = setting(story);
    expect(await countAlive([...refs, new WeakRef(held)])).toBe(1);
    expect(held.nextSibling).toBe(null);
  });
});

test("a paused walk still finds lifted roots after a collection", async () => {
  const seen = [];
  for (const node of tw.preOrder(tree("r(a(b),c)"))) {
    seen.push(node.value);
    tw.spliceUp(node);
    await countAlive([]);
  }
  expect(seen).toEqual(["r", "a", "b", "c"]);
});

test("like trees are deeply equal whatever their history", () => {
  const { r, a, b, c, x } = named("r(c,x(a),b)");
  tw.walk(r, (node) => node === x && tw.spliceUp(x));
  tw.spliceUp(tw.wrap(b, "w"));
  tw.replace(tw.appendChild(a, tree("y")), c);
  tw.sortTree(r, (left, right) => (left.value < right.value ? 1 : -1));
  assert.deepStrictEqual(r, tree("r(b,a(c))"));
  expect(r).toStrictEqual(tree("r(b,a(c))"));
  expect(r).not.toEqual(tree("r(b(c),a)"));
});

describe.each(["preOrder", "postOrder", "bfs", "levels", "inOrder"])("a paused %s", (name) => {
  /** Splices a wrapper up 100 times and removes a child, and returns references to what left. */
  function churn(node) {
    const refs = [new WeakRef(tw.remove(tw.addChild(node.parent, "gone")))];
    for (let n = 0; n < 100; n++) {
      refs.push(new WeakRef(tw.wrap(node, "w")));
      tw.spliceUp(node.parent);
    }
    return refs;
  }

  test("holds nothing of another tree", async () => {
    const paused = tw[name](tree("alone"));
    paused.next();
    const { a } = named("r(a)");
    expect(await countAlive(churn(a))).toBe(0);
    expect([paused.next().done, a.parent.value]).toEqual([true, "r"]);
  });

  test("holds nothing that left a list which it has finished", async () => {
    const { r, x } = named("r(a(p(x)),b(q(y(z(end)))))");
    const paused = tw[name](r);
    const isAtEnd = ({ value }) => [value].flat().some((node) => node.value === "end");
    while (!isAtEnd(paused.next()));
    expect(await countAlive(churn(x))).toBe(0);
    paused.return();
  });
});

test("reading a tree writes nothing to it", () => {
  const root = tree("r(a(b),c)");
  const fields = () => all(root).flatMap((node) => Reflect.ownKeys(node).map((key) => node[key]));
  const before = fields();
  for (const start of all(root)) {
    for (const order of [tw.preOrder, tw.postOrder, tw.bfs, tw.levels]) Array.from(order(start));
    tw.render(start);
  }
  expect(fields().filter((field, index) => field !== before[index])).toEqual([]);
});
