import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { find, findItem, mapTree, TreeNode } from "../../src/index.js";
import { allItems, items, showItems } from "../support/items.js";
import { show, tree, trees } from "../support/trees.js";
import { recipe } from "./page.js";

const { mergeItems, mergeNodes } = await recipe("mergeItems", "mergeNodes");

const entries = (ids) => ids.map((id) => ({ id }));

/** Each form starts from a written tree, takes listings, and writes what it then holds. */
const FORMS = {
  items(text) {
    let state = items(text);
    return {
      merge: (id, listed) => (state = mergeItems(state, id, listed)),
      entry: (id) => findItem(state, id),
      show: () => showItems(state),
    };
  },
  nodes(text) {
    const root = mapTree(tree(text), ({ value }) => ({ id: value }));
    const nodeOf = (id) => find(root, (node) => node.value.id === id);
    return {
      // A folder that has left the tree is a root of its own.
      merge: (id, listed) => mergeNodes(nodeOf(id) ?? new TreeNode({ id }), listed),
      entry: (id) => nodeOf(id).value,
      show: () => show(root, ({ id }) => id),
    };
  },
};

/** A naive client: each id has one list, and an id that is listed leaves all the others. */
function model(rootId) {
  const lists = new Map();
  const below = (id) => [id, ...(lists.get(id) ?? []).flatMap(below)];
  const write = (id) => (lists.get(id)?.length ? `${id}(${lists.get(id).map(write)})` : id);
  return {
    merge(id, listed) {
      if (!below(rootId).includes(id)) return;
      const taken = listed.filter((child) => !below(child).includes(id));
      for (const [holder, list] of lists) {
        const rest = list.filter((child) => !taken.includes(child));
        lists.set(holder, rest);
      }
      lists.set(id, taken);
      const reached = below(rootId);
      for (const holder of lists.keys()) if (!reached.includes(holder)) lists.delete(holder);
    },
    show: () => write(rootId),
  };
}

describe.each(Object.entries(FORMS))("for %s", (_, start) => {
  test.each([
    ["keeps what is loaded below", "r(a(x(y)),b)", "r", "b a c", "r(b,a(x(y)),c)"],
    ["drops what is gone", "r(a(x),b)", "r", "b", "r(b)"],
    ["moves an entry from another folder", "r(a(x(y)),b)", "b", "x", "r(a,b(x(y)))"],
    ["moves an entry up", "r(a(x(y)))", "r", "a x", "r(a,x(y))"],
    ["moves an entry out of a folder that is gone", "r(a(x(y)))", "r", "x", "r(x(y))"],
    ["passes over an ancestor", "r(a(b))", "b", "a c", "r(a(b(c)))"],
    ["ignores a reply for a folder that is gone", "r(a)", "gone", "a", "r(a)"],
  ])("a listing %s", (_, before, id, listed, after) => {
    const client = start(before);
    client.merge(id, entries(listed.split(" ")));
    expect(client.show()).toBe(after);
  });

  test("a listing renews an entry's fields, and its empty list hides nothing", () => {
    const client = start("r(a(x))");
    client.merge("r", [{ id: "a", name: "new", children: [] }]);
    expect([client.entry("a").name, client.show()]).toEqual(["new", "r(a(x))"]);
  });

  test("it follows a server that changes, and ends with the server's tree", () => {
    const phases = fc.array(fc.tuple(trees({ maxLength: 8 }), fc.array(fc.nat())), {
      minLength: 1,
    });
    fc.assert(
      fc.property(phases, (steps) => {
        const [client, expected] = [start("0"), model("0")];
        const open = ({ id, children = [] }) => {
          const listed = children.map((child) => child.id);
          client.merge(id, entries(listed));
          expected.merge(id, listed);
          expect(client.show()).toBe(expected.show());
        };
        // Ids are renamed in each phase, so that a parent may become its child's child.
        const serverOf = ([text, picks]) =>
          text.replace(/[1-7]/g, (id) => String(((Number(id) + picks.length) % 7) + 1));
        for (const step of steps) {
          const folders = allItems(items(serverOf(step)));
          for (const pick of step[1]) open(folders[pick % folders.length]);
          if (step[1].length % 2 === 0) folders.forEach(open);
        }
        const last = serverOf(steps.at(-1));
        allItems(items(last)).forEach(open);
        expect(client.show()).toBe(last);
      }),
    );
  });
});

test("a node that is listed again is the same node", () => {
  const root = new TreeNode({ id: "r" });
  mergeNodes(root, entries(["a"]));
  const { firstChild } = root;
  mergeNodes(root, entries(["b", "a"]));
  expect(root.lastChild).toBe(firstChild);
});

test("a slow old reply does not overwrite a quick new one", async () => {
  const app = await recipe("open", "tree");
  let reply;
  const slow = app.open("a", () => new Promise((resolve) => (reply = resolve)));
  await app.open("a", async () => entries(["new"]));
  await app.open("y", async () => entries(["z"]));
  reply(entries(["old"]));
  await slow;
  expect(showItems(app.tree)).toBe("r(a(new),y(z))");
});
