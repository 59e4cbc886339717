import { setImmediate as settle } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  addChild,
  appendChild,
  bottomUp,
  filterTree,
  mapTree,
  postOrder,
  remove,
  topDown,
} from "../../src/index.js";
import { all, forest, forests, kids, named, show, tree, values } from "../support/trees.js";
import { manual, watch } from "./manualActions.js";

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

test("bottomUp reads the whole tree at the call", async () => {
  const { r, a, b } = named("r(a,b)");
  const pass = bottomUp(r, async () => {}, { concurrency: 1 });
  remove(b);
  addChild(a, "late");
  expect(values((await pass).keys())).toBe("a b r");
});

test("bottomUp over a filtered tree of nodes rebuilds only what changed, and its ancestors", async () => {
  const { app, menu } = named("app(ui(button,menu),db)");
  const built = new Map();
  const build = async (node) => {
    built.set(node, `${node.value}(${kids(node).map((child) => built.get(child))})`);
    return node.value;
  };
  await bottomUp(app, build);
  menu.value = "MENU";
  const stale = filterTree(
    mapTree(app, (node) => node),
    (copy) => copy.value === menu,
  );
  const rebuilt = await bottomUp(stale, (copy) => build(copy.value));
  expect([...rebuilt.values()]).toEqual(["MENU", "ui", "app"]);
  expect(built.get(app)).toBe("app(ui(button(),MENU()),db())");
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
