import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkStates, pathToItem, setChecked } from "../../src/index.js";
import { allItems, items } from "../support/items.js";
import { expectRefusal, forests } from "../support/trees.js";

const SAMPLE = items("r(a,b(x,y)),lazy", ["lazy"]);
const words = (text) => text.split(" ").filter(Boolean);
const MARKS = new Map([
  [true, "+"],
  [false, "-"],
  ["mixed", "~"],
]);

test.each([
  ["", "r- a- b- x- y- lazy-"],
  ["x", "r~ a- b~ x+ y- lazy-"],
  ["x y", "r~ a- b+ x+ y+ lazy-"],
  ["a b", "r+ a+ b+ x+ y+ lazy-"],
  ["r lazy absent", "r+ a+ b+ x+ y+ lazy+"],
])("with %j checked, the states are %s", (checked, expected) => {
  const states = checkStates(SAMPLE, words(checked).values());
  expect(Array.from(states, ([id, state]) => id + MARKS.get(state)).join(" ")).toBe(expected);
});

test.each([
  ["", "b", true, "", "x y"],
  ["r", "x", false, "", "a y"],
  ["x absent", "r", false, "", "absent"],
  ["", "lazy", true, "", "lazy"],
  ["x", "absent", true, "", "x"],
  ["", "r", true, "x", "a y"],
  ["r", "r", false, "b", "x y"],
  ["", "x", true, "b", ""],
])("from %j, %s to %s with %j disabled gives %j", (checked, id, on, off, expected) => {
  const before = new Set(words(checked));
  const after = setChecked(SAMPLE, before, id, on, { disabled: (item) => item.id === off });
  expect([after, before]).toEqual([new Set(words(expected)), new Set(words(checked))]);
  expect(after).not.toBe(before);
});

test("a checked folder stays checked when its children load", () => {
  const checked = setChecked(SAMPLE, [], "lazy", true);
  expect([...checkStates(items("lazy(p,q)"), checked).values()]).toEqual([true, true, true]);
});

test("refusals", () => {
  expectRefusal(() => checkStates(SAMPLE, "ab"), "invalid", "checked");
  expectRefusal(() => setChecked(SAMPLE, null, "a", true), "invalid", "checked");
  expectRefusal(() => setChecked(SAMPLE, [], "a"), "invalid", "true or false");
  expectRefusal(
    () => setChecked(SAMPLE, [], "a", true, { disabled: "off" }),
    "invalid",
    "disabled",
  );
});

test("any series of clicks agrees with a flag on each leaf", () => {
  const id = fc.nat(25).map(String);
  const clicks = fc.array(fc.tuple(id, fc.boolean()), { maxLength: 5 });
  fc.assert(
    fc.property(forests(), fc.array(id), clicks, (text, start, script) => {
      const data = items(text);
      const disabled = (item) => item.id % 7 === 3;
      const leavesOf = (list) => allItems(list).filter((item) => !item.children);
      const isUnder = (leaf, test) => pathToItem(data, leaf.id).some(test);
      const on = new Set(
        leavesOf(data).filter((leaf) => isUnder(leaf, ({ id }) => start.includes(id))),
      );
      let checked = start;
      for (const [target, value] of script) {
        checked = setChecked(data, checked, target, value, { disabled });
        for (const leaf of leavesOf(data)) {
          if (!isUnder(leaf, ({ id }) => id === target) || isUnder(leaf, disabled)) continue;
          on[value ? "add" : "delete"](leaf);
        }
        const absent = start.filter((id) => !pathToItem(data, id));
        expect(checked).toEqual(new Set([...[...on].map(({ id }) => id), ...absent]));
      }
      const stateOf = (item) => {
        const flags = new Set(leavesOf([item]).map((leaf) => on.has(leaf)));
        return flags.size > 1 ? "mixed" : flags.has(true);
      };
      expect([...checkStates(data, checked)]).toEqual(
        allItems(data).map((item) => [item.id, stateOf(item)]),
      );
    }),
  );
});

describe("toggle", () => {
  const tree = items("p(x,d),q");
  const disabled = ({ id }) => id === "d";
  const click = (checked, id) => [...setChecked(tree, checked, id, "toggle", { disabled })];

  test("checks and clears a folder that has a disabled leaf", () => {
    expect([click([], "p"), click(["x"], "p"), click(["p"], "p")]).toEqual([["x"], [], ["d"]]);
    expect(click([], "d")).toEqual([]);
  });

  test("turns several items the same way", () => {
    expect([click(["x"], ["p", "q"]), click(["x", "q"], ["p", "q"])]).toEqual([["x", "q"], []]);
  });
});
