// What the async passes share: when an action starts, and how a pass fails or is aborted.
// vitest fails the run on any unhandled rejection, so every test here also checks for those.
import { getEventListeners } from "node:events";
import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bottomUp, topDown, unfoldAsync } from "../../src/index.js";
import { all, kids, tree, trees } from "../support/trees.js";
import { manual, watch } from "./manualActions.js";

/** Each pass as (root, action, options), where the action gets the source node. */
const PASSES = {
  topDown,
  bottomUp,
  unfoldAsync: (root, action, options) =>
    unfoldAsync(root, (node) => action(node)?.then(() => kids(node)) ?? kids(node), options),
};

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
