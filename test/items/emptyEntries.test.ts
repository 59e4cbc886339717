// Null, undefined, false and holes in a list of items.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, ids, items, showItems } from "../support/items.js";
import { forests } from "../support/trees.js";

const among = (text) => (item) => text.includes(item.id);

describe("empty entries", () => {
  const [a, b, c] = items("a,b,c");
  // eslint-disable-next-line no-sparse-arrays
  const list = (...[x, y, z]) => Object.freeze([null, x, , y, false, z, undefined]);

  test("stay where they are", () => {
    const withoutA = list(a, b, c).slice();
    withoutA.splice(1, 1);
    expect(tw.removeItem(list(a, b, c), "a")).toStrictEqual(withoutA);
    expect(tw.filterItems(list(a, b, c), among("bc"))).toStrictEqual(withoutA);
    expect(tw.insertItem(withoutA, a, { parent: null })).toStrictEqual(withoutA.concat(a));
    expect(tw.updateItem(list(a, b, c), "c", () => a)).toStrictEqual(list(a, b, a));
  });

  test("change no answer", () => {
    const padded = (list) =>
      list
        .flatMap((item) => [false, { ...item, children: padded(item.children ?? []) }])
        .concat(null);
    const bare = (list) =>
      list.filter(Boolean).map((item) => ({ ...item, children: bare(item.children ?? []) }));
    const row = ({ item, depth, index, siblingCount, hasChildren }) => [
      item.id,
      depth,
      index,
      siblingCount,
      hasChildren,
    ];
    fc.assert(
      fc.property(forests(), fc.nat(), fc.nat(), fc.nat(2), (text, first, second, index) => {
        const all = allItems(items(text));
        const [id, other] = [first, second].map((pick) => all[pick % all.length].id);
        const answers = (tree) => {
          const edit = (run) => {
            try {
              const result = run();
              return [showItems(bare(result)), result === tree];
            } catch (error) {
              return error.code ?? expect.unreachable();
            }
          };
          return [
            ids(tw.pathToItem(tree, id)),
            tw.flattenItems(tree).map(row),
            tw.mapItems(tree, (item, below = []) => `${item.id}(${below})`),
            tw.checkStates(tree, [id]),
            tw.setChecked(tree, [id], other, "toggle"),
            edit(() => tw.filterItems(tree, (item) => item.id !== id)),
            edit(() => tw.moveItem(tree, id, { parent: other, index })),
            edit(() => tw.moveItem(tree, id, { after: other })),
            edit(() => tw.insertItem(tree, { id: "new" }, { parent: other, index })),
          ];
        };
        expect(answers(padded(items(text)))).toEqual(answers(items(text)));
      }),
    );
  });
});
