// An edit leaves no trace: it keeps nothing alive, and changes nothing but the links.
import assert from "node:assert/strict";
import { setTimeout as nextJob } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { all, forest, named, tree } from "../support/trees.js";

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

describe("a running walk", () => {
  const JOBS = 200;

  /** A visit that adds a job and removes the last one, and notes what it removed. */
  function workOn(queue, refs) {
    return (job) => {
      if (job.parent !== queue) return;
      if (refs.length < JOBS) tw.addChild(queue, "job");
      if (job.previousSibling) refs.push(new WeakRef(tw.remove(job.previousSibling)));
    };
  }

  const QUEUES = {
    eachChild: tw.eachChild,
    preOrder: tw.preOrder,
    postOrder: tw.postOrder,
    bfs: tw.bfs,
    "preOrder of a root that moves": function* (queue) {
      for (const node of tw.preOrder(queue)) {
        if (node === queue) tw.appendChild(tree("other"), queue);
        yield node;
      }
    },
    "preOrder of a lifted node": function* (queue) {
      const top = tw.wrap(queue, "top");
      for (const node of tw.preOrder(top)) {
        if (node === top) tw.spliceUp(top);
        yield node;
      }
    },
  };

  test.each(Object.keys(QUEUES))("holds no finished job of a work queue: %s", async (name) => {
    const { queue } = named("home(queue(job))");
    const refs = [];
    const work = workOn(queue, refs);
    const running = QUEUES[name](queue);
    while (refs.length < JOBS) work(running.next().value);
    // The walk has yet to read of the last removal.
    expect(await countAlive(refs.slice(0, -1))).toBe(0);
    running.return();
  });

  // A `WeakRef` keeps its target until the job ends, so a synchronous walk is judged by the heap.
  function heapUsed() {
    collect();
    return process.memoryUsage().heapUsed;
  }

  test.each(["enter", "leave"])("holds no finished job of a work queue: walk's %s", (hook) => {
    const queue = tree("queue(job)");
    const before = heapUsed();
    let [count, growth] = [0, Infinity];
    const work = (job) => {
      if (job === queue) return;
      if (job.previousSibling) tw.remove(job.previousSibling);
      if (++count < 100_000) tw.addChild(queue, "job");
      else growth = heapUsed() - before;
    };
    tw.walk(queue, { enter() {}, leave() {}, [hook]: work });
    expect(growth).toBeLessThan(3e6);
  });

  test("holds no splice that it has passed, when it flattens a long sum", () => {
    let sum = tree("1");
    for (let terms = 1; terms < 1000; terms++) sum = tw.createNode("+", [sum, tree("1")]);
    const before = heapUsed();
    let growth = Infinity;
    tw.walk(sum, {
      leave(node) {
        if (node === sum.lastChild) growth = heapUsed() - before;
        else if (node.value === "+" && node !== sum) tw.spliceUp(node);
      },
    });
    expect([sum.childCount, growth < 3e6]).toEqual([1000, true]);
  });

  test("topDown holds nothing that leaves a node whose turn is over", async () => {
    const { r, a } = named("r(a)");
    const churn = () => new WeakRef(tw.remove(tw.addChild(r, "gone")));
    const results = await tw.topDown(r, (node) => node === a && countAlive([churn(), churn()]));
    expect(results.get(a)).toBe(0);
  });
});

test("reading a tree writes nothing to it", () => {
  const roots = forest("r(a(b),c),alone");
  const fields = () => all(roots).flatMap((node) => Reflect.ownKeys(node).map((key) => node[key]));
  const before = fields();
  for (const start of all(roots)) {
    for (const order of [tw.preOrder, tw.postOrder, tw.bfs, tw.levels]) Array.from(order(start));
    tw.render(start);
  }
  expect(fields().filter((field, index) => field !== before[index])).toEqual([]);
});
