import { expect, test } from "vitest";
import { indexBy, remove } from "../../src/index.js";
import { expectRefusal, forest, named } from "../support/trees.js";

const key = (node) => node.value.toLowerCase();

test("indexBy is a snapshot in pre-order", () => {
  const { r, a } = named("r(a(__proto__),b)");
  const index = indexBy([r, a], key);
  remove(a);
  expect([...index.keys()]).toEqual(["r", "a", "__proto__", "b"]);
  expect(index.get("a")).toBe(a);
  expect([...indexBy(forest("a(bb)"), "length").keys()]).toEqual([1, 2]);
  expectRefusal(() => indexBy(forest("r(a),A"), key), "duplicate-id", '"a"');
  expectRefusal(() => indexBy(r, "id"), "invalid", "Node 0");
});
