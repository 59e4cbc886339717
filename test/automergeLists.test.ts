// Inside `change`, an Automerge list is an array that denies having an iterator.
import * as Automerge from "@automerge/automerge";
import { expect, test } from "vitest";
import * as tw from "../src/index.js";

const shape = { id: "id", parentId: "up" };

function inChange(list, read) {
  let result;
  Automerge.change(Automerge.from({ list }), (draft) => void (result = read(draft.list)));
  return result;
}

test("buildItems takes it as its sources, and as an item's children", () => {
  const build = (list) => tw.buildItems(list, ({ id, children }) => ({ id, children }));
  expect(inChange([{ id: "a", children: [{ id: "b" }] }], build)).toEqual([
    { id: "a", children: [{ id: "b" }] },
  ]);
});

test("it is a table of rows", () => {
  const rows = [{ id: 2, up: 1 }, { id: 1 }];
  const path = (list) => tw.indexRows(list, shape).pathTo(2);
  expect(inChange(rows, (list) => path(list).map((row) => row.id))).toEqual([1, 2]);
  expect(inChange(rows, (list) => tw.size(tw.fromRows(list, shape)))).toBe(2);
});
