import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { equals, size, unfold, unfoldAsync } from "../../src/index.js";
import { kids, naturals, show, tree, trees } from "../support/trees.js";

test("over a real directory it equals unfold", async () => {
  const home = mkdtempSync(join(tmpdir(), "treewright-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  for (const folder of ["a/b/c", "a/d", "empty", "z"])
    mkdirSync(join(home, folder), { recursive: true });
  for (const file of ["a/b/1.txt", "a/2.txt", "3.txt"]) writeFileSync(join(home, file), "");
  const within = (path, names) => names.map((name) => join(path, name));
  const eager = unfold(home, (path) =>
    path.endsWith(".txt") ? null : within(path, readdirSync(path)),
  );
  const lazy = await unfoldAsync(home, async (path) =>
    path.endsWith(".txt") ? null : within(path, await readdir(path)),
  );
  expect([size(lazy), equals(lazy, eager)]).toEqual([10, true]);
});

test("the shape does not depend on the timing", async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), trees(), async (scheduler, text) => {
      const root = await scheduler.waitFor(
        unfoldAsync(tree(text), (node) => scheduler.schedule(Promise.resolve(kids(node)))),
      );
      expect(show(root, (node) => node.value)).toBe(text);
    }),
    { numRuns: 50 },
  );
});

test("takes async iterables, passes over null, and stops at maxDepth", async () => {
  async function* doubles(n) {
    yield* [2 * n, null, 2 * n + 1];
  }
  expect(show(await unfoldAsync(1, doubles, { maxDepth: 2 }))).toBe("1(2(4,5),3(6,7))");
  expect(show(await unfoldAsync(1, () => Promise.reject("unasked"), { maxDepth: 0 }))).toBe("1");
});

test("an abort ends an endless listing", async () => {
  const controller = new AbortController();
  let reached;
  async function* endless() {
    for (reached of naturals()) yield reached === 5 ? controller.abort("enough") : reached;
  }
  await expect(unfoldAsync(0, endless, { signal: controller.signal })).rejects.toBe("enough");
  expect(reached).toBe(5);
});

test("a loop by id meets the limit, whose message names it", async () => {
  const around = (id) => [(id + 1) % 3];
  await expect(unfoldAsync(0, around, { maxNodes: 9 })).rejects.toThrow(/More than 9.*Set.*a loop/);
  expect(() => unfold(0, around, { maxNodes: 9 })).toThrow(/raise maxNodes.*a loop/);
});

test("rejects as unfold throws", async () => {
  const ring = Array.from({ length: 7 }, (_, index) => ({ index }));
  const around = async ({ index }) => [ring[(index + 1) % 7], ring[(index + 2) % 7]];
  await expect(unfoldAsync({ index: 0 }, around, { maxNodes: 5000 })).rejects.toMatchObject({
    code: "cycle",
  });
  await expect(unfoldAsync(0, async () => "abc")).rejects.toMatchObject({ code: "invalid" });
  await expect(unfoldAsync(0, async (n) => [n + 1], { maxNodes: 9 })).rejects.toMatchObject({
    code: "limit",
  });
});
