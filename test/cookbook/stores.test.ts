import { describe, expect, test } from "vitest";
import { locateItem, mapItems, moveRecord } from "../../src/index.js";
import { expectRefusal } from "../support/trees.js";
import { recipe } from "./page.js";

describe("a store", async () => {
  const { duplicate, removeButKeepChildren, shape } = await recipe(
    "duplicate",
    "removeButKeepChildren",
    "shape",
  );
  const pageOf = (top, lists) => ({
    top,
    blocks: Object.fromEntries(
      Object.entries(lists).map(([id, childIds]) => [id, { id, childIds }]),
    ),
  });
  const page = pageOf(["a", "c"], { a: ["b"], b: [], c: [] });
  const newId = (old) => `${old}2`;

  test("a duplicate has new ids throughout", () => {
    expect(duplicate(page, "a", newId)).toEqual(
      pageOf(["a", "a2", "c"], { a: ["b"], b: [], c: [], a2: ["b2"], b2: [] }),
    );
    expect(duplicate(page, "absent", newId)).toBe(page);
  });

  test("a subtree that is not loaded is not duplicated", () => {
    expectRefusal(() => duplicate(pageOf(["a"], { a: ["b"] }), "a", newId), "duplicate-id");
  });

  test("children take the place of their removed parent", () => {
    expect(removeButKeepChildren(page, "a")).toEqual(pageOf(["b", "c"], { b: [], c: [] }));
    expect(removeButKeepChildren(page, "absent")).toBe(page);
  });

  test("locateItem gives the places to indent and outdent to", () => {
    const lookUp = (id) => page.blocks[id];
    const getChildren = (block) => block.childIds.map(lookUp);
    const at = (id) => locateItem(page.top.map(lookUp), id, { getChildren });
    expect(moveRecord(page, "c", { parent: at("c").previousSibling.id }, shape)).toEqual(
      pageOf(["a"], { a: ["b", "c"], b: [], c: [] }),
    );
    expect(moveRecord(page, "b", { after: at("b").parent.id }, shape).top).toEqual(["a", "b", "c"]);
  });

  test("a sibling that is not loaded cannot become the parent", () => {
    const partial = pageOf(["a", "c"], { c: [] });
    expectRefusal(() => moveRecord(partial, "c", { parent: "a" }, shape), "invalid");
  });
});

test("a bill of materials counts each use, and refuses a missing part and a loop", async () => {
  const { parts, total, getChildren } = await recipe("parts", "total", "getChildren");
  const cost = () => mapItems([parts.get("cart")], total, { getChildren });
  expect(cost()).toEqual([112]);
  parts.get("bolt").uses = { nut: 1 };
  expect(cost).toThrow("There is no part nut.");
  parts.get("bolt").uses = { wheel: 1 };
  expectRefusal(cost, "cycle");
});
