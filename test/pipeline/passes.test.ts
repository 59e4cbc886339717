// vitest fails the run on any unhandled rejection, so every test here also checks for those.
import { getEventListeners } from "node:events";
import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  addChild,
  appendChild,
  bottomUp,
  postOrder,
  topDown,
  unfoldAsync,
} from "../../src/index.js";
import { all, forest, forests, kids, named, show, tree, trees, values } from "../support/trees.js";

/** Each pass as (root, action, options), where the action gets the source node. */
const PASSES = {
  topDown,
  bottomUp,
  unfoldAsync: (root, action, options) =>
    unfoldAsync(root, (node) => action(node)?.then(() => kids(node)) ?? kids(node), options),
};

/** An action whose calls the test ends by hand. */
function manual() {
  const calls = {};
  const action = (node) =>
    new Promise((resolve, reject) => (calls[node.value] = { resolve, reject }));
  return { calls, action, started: () => Object.keys(calls).join(" ") };
}

function watch(promise) {
  const outcomes = [];
  promise.then(
    () => outcomes.push("resolved"),
    (error) => outcomes.push(error),
  );
  return outcomes;
}

describe.each(Object.entries(PASSES))("%s", (name, pass) => {
  const waitsFor = (node) => (name === "bottomUp" ? kids(node) : node.parent ? [node.parent] : []);

  test("in any completion order, each node starts once, as soon as it may", async () => {
    const limits = fc.constantFrom(1, 2, 3, Infinity);
    await fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        trees({ maxLength: 12 }),
        limits,
        async (scheduler, text, concurrency) => {
          const nodes = all(tree(text));
          const [started, done] = [[], new Set()];
          const isReady = (node) => waitsFor(node).every((other) => done.has(other));
          const action = async (node) => {
            expect([isReady(node), started.includes(node)]).toEqual([true, false]);
            expect(started.push(node) - done.size).toBeLessThanOrEqual(concurrency);
            await scheduler.schedule(Promise.resolve());
            done.add(node);
          };
          const outcomes = watch(pass(nodes[0], action, { concurrency }));
          while (scheduler.count() > 0) {
            const unfinished = nodes.filter((node) => isReady(node) && !done.has(node));
            expect(started.length - done.size).toBe(Math.min(concurrency, unfinished.length));
            await scheduler.waitNext(1);
            await settle();
          }
          expect([outcomes, done.size]).toEqual([["resolved"], nodes.length]);
        },
      ),
    );
  });

  /** A pass on r(a,b,c,d) in which a, b and c are running. */
  async function midway(options?) {
    const control = manual();
    const outcomes = watch(
      pass(tree("r(a,b,c,d)"), control.action, { concurrency: 3, ...options }),
    );
    control.calls.r?.resolve();
    await settle();
    return { ...control, outcomes };
  }

  test("after two failures it starts nothing, waits, and rejects with the first", async () => {
    const { calls, outcomes } = await midway();
    calls.b.reject("first");
    calls.a.reject("second");
    await settle();
    expect(outcomes).toEqual([]);
    calls.c.resolve();
    await settle();
    expect([outcomes, calls.d]).toEqual([["first"], undefined]);
  });

  test("an abort during the pass waits too, and leaves no listener", async () => {
    const controller = new AbortController();
    const { calls, outcomes } = await midway({
      signal: controller.signal,
      onError: () => outcomes.push("told"),
    });
    controller.abort("enough");
    calls.a.resolve();
    calls.b.reject("later");
    await settle();
    expect(outcomes).toEqual([]);
    calls.c.resolve();
    await settle();
    expect([outcomes, calls.d]).toEqual([["enough"], undefined]);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  test("an abort before the pass starts nothing, and one in its last action still counts", async () => {
    const { action, started } = manual();
    await expect(pass(tree("r"), action, { signal: AbortSignal.abort("early") })).rejects.toBe(
      "early",
    );
    expect(started()).toBe("");
    const controller = new AbortController();
    await expect(
      pass(tree("r"), () => controller.abort("late"), { signal: controller.signal }),
    ).rejects.toBe("late");
  });

  test("a synchronous throw, even of undefined, waits for what is running", async () => {
    const { action, calls, started } = manual();
    const throwAtB = (node) => {
      if (node.value === "b") throw undefined;
      return node.value === "r" ? undefined : action(node);
    };
    const outcomes = watch(pass(tree("r(a,b,c)"), throwAtB));
    await settle();
    expect([started(), outcomes]).toEqual(["a", []]);
    calls.a.resolve();
    await settle();
    expect(outcomes).toEqual([undefined]);
  });

  test("runs 16 at once by default", async () => {
    const { action, calls } = manual();
    void pass(tree(`r(${[...Array(30).keys()]})`), (node) =>
      node.isRoot ? undefined : action(node),
    );
    await settle();
    expect(Object.keys(calls).length).toBe(16);
  });

  test.each([
    ...[0, -1, 1.5, NaN, "2", null].map((concurrency) => ({ concurrency })),
    { signal: new AbortController() },
  ])("rejects the options %o", async (options) => {
    await expect(pass(tree("r"), () => {}, options)).rejects.toMatchObject({ code: "invalid" });
  });
});

test("results follow the tree, not the timing, and overlapping roots run once", async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), forests(), async (scheduler, text) => {
      const roots = forest(text);
      const overlapping = [...all(roots), ...roots];
      const later = (result) => scheduler.schedule(Promise.resolve(result));
      const depthOf = (node) => (node.parent ? depthOf(node.parent) + 1 : 0);
      const down = await scheduler.waitFor(
        topDown(overlapping, (_, above = -1) => later(above + 1)),
      );
      const up = await scheduler.waitFor(
        bottomUp(overlapping, (node, parts) =>
          later(node.value + (parts.length > 0 ? `(${parts})` : "")),
        ),
      );
      expect([values(down.keys()), [...down.values()]]).toEqual([
        values(all(roots)),
        all(roots).map(depthOf),
      ]);
      expect([values(up.keys()), roots.map((root) => up.get(root)).join()]).toEqual([
        values(postOrder(roots)),
        text,
      ]);
    }),
    { numRuns: 50 },
  );
});

test.each([topDown, bottomUp])("%o on no roots gives an empty map", async (pass) => {
  expect(await pass([], () => 1)).toEqual(new Map());
});

test("topDown meets children that an action adds, and a moved node once", async () => {
  const { r, a, b } = named("r(a,b)");
  const results = await topDown(r, (node) => node === b && [addChild(b, "new"), appendChild(b, a)]);
  expect([values(results.keys()), show(r)]).toEqual(["r a b new", "r(b(new,a))"]);
});

describe("onError", () => {
  const failAtB = async (node, input) =>
    node.value === "b" ? Promise.reject("broken") : [node.value, input].flat().join("");

  test.each([
    [topDown, ["r", "ar", "cr"]],
    [bottomUp, ["a", "x", "c", "rac"]],
  ])("lets %o go on without the node", async (pass, results) => {
    const told = [];
    const onError = async (error, node) => told.push(await settle(error), node.value);
    expect([...(await pass(tree("r(a,b(x),c)"), failAtB, { onError })).values()]).toEqual(results);
    expect(told).toEqual(["broken", "b"]);
  });

  test.each([topDown, bottomUp])(
    "that fails itself ends %o, after what is running",
    async (pass) => {
      const throwing = () => {
        throw "worse";
      };
      for (const onError of [throwing, async () => throwing()]) {
        const { action, calls } = manual();
        const outcomes = watch(pass(forest("a,b,c"), action, { onError, concurrency: 2 }));
        calls.a.reject("broken");
        await settle();
        expect(outcomes).toEqual([]);
        calls.b.resolve();
        await settle();
        expect([outcomes, calls.c]).toEqual([["worse"], undefined]);
      }
    },
  );
});
