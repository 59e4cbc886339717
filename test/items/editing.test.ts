import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { allItems, items, showItems } from "../support/items.js";
import { all, expectRefusal, forest, forests, kids, show } from "../support/trees.js";

const { insertItem, moveItem, removeItem, updateItem } = tw;
const SAMPLE = items("r(a,b(x,y),c),s");
const n = Object.freeze({ id: "n" });

test.each([
  [(data) => updateItem(data, "b", (item) => ({ ...item, id: "B" })), "r(a,B(x,y),c),s"],
  [(data) => insertItem(data, n, { before: "r" }), "n,r(a,b(x,y),c),s"],
  [(data) => insertItem(data, n, { after: "x" }), "r(a,b(x,n,y),c),s"],
  [(data) => insertItem(data, n, { parent: null }), "r(a,b(x,y),c),s,n"],
  [(data) => insertItem(data, n, { parent: "r", index: 1 }), "r(a,n,b(x,y),c),s"],
  [(data) => insertItem(data, n, { parent: "s" }), "r(a,b(x,y),c),s(n)"],
  [(data) => removeItem(data, "b"), "r(a,c),s"],
  [(data) => removeItem(data, ["y", "x", "s", "absent"]), "r(a,b(),c)"],
  [(data) => removeItem(data, new Set(["x", "r"])), "s"],
  [(data) => moveItem(data, "a", { parent: "r", index: 2 }), "r(b(x,y),c,a),s"],
  [(data) => moveItem(data, "r", { after: "s" }), "s,r(a,b(x,y),c)"],
  [(data) => moveItem(data, "x", { parent: null, index: 0 }), "x,r(a,b(y),c),s"],
  [(data) => moveItem(data, ["c", "x", "a"], { parent: "s" }), "r(b(y)),s(a,x,c)"],
  [(data) => moveItem(data, ["x", "b"], { before: "r" }), "b(x,y),r(a,c),s"],
  [(data) => moveItem(data, ["a", "c", "s"], { before: "c" }), "r(b(x,y),a,c,s)"],
  [(data) => moveItem(data, ["a", "y"], { after: "a" }), "r(a,y,b(x),c),s"],
])("%o gives %s", (edit, expected) => expect(showItems(edit(SAMPLE), true)).toBe(expected));

test.each([
  (data) => updateItem(data, "absent", () => n),
  (data) => updateItem(data, "x", (item) => item),
  (data) => removeItem(data, "absent"),
  (data) => removeItem(data, []),
  (data) => moveItem(data, "absent", { parent: "gone too" }),
  (data) => moveItem(data, "a", { before: "a" }),
  (data) => moveItem(data, "a", { before: "b" }),
  (data) => moveItem(data, ["c", "b"], { parent: "r" }),
])("%o gives the same array", (edit) => expect(edit(SAMPLE)).toBe(SAMPLE));

test.each([
  [(data) => updateItem(data, "a", () => {}), "invalid", "What update returns"],
  [(data) => updateItem(data, "a", { id: "A" }), "invalid", "must be a function"],
  [(data) => insertItem(data, "n", { parent: null }), "invalid", "The new item"],
  [(data) => insertItem(data, { id: "x" }, { parent: null }), "duplicate-id", '"x"'],
  [(data) => insertItem(data, items("n(m(y))")[0], { after: "s" }), "duplicate-id", '"y"'],
  [(data) => insertItem(data, items("n(m,m)")[0], { after: "s" }), "duplicate-id", '"m"'],
  [(data) => insertItem(data, n, { parent: "absent" }), "invalid", '"absent"'],
  [(data) => insertItem(data, n, { parent: "b", index: 3 }), "invalid", "0 to 2, not 3"],
  [(data) => insertItem(data, n, { parent: "b", index: -1 }), "invalid", "not -1"],
  [(data) => insertItem(data, n, { parent: undefined }), "invalid", "parent is null"],
  [(data) => insertItem(data, n, { before: "a", after: "a" }), "invalid", "A place must"],
  [(data) => insertItem(data, n, { before: "a", index: 0 }), "invalid", "A place must"],
  [(data) => insertItem(data, n), "invalid", "A place must"],
  [(data) => moveItem(data, "a", { after: "absent" }), "invalid", '"absent"'],
  [(data) => moveItem(data, "a", { parent: "r", index: 3 }), "invalid", "0 to 2, not 3"],
  [(data) => moveItem(data, "b", { parent: "b" }), "cycle", '"b"'],
  [(data) => moveItem(data, ["r", "x"], { before: "x" }), "cycle", '"r"'],
])("%o is refused with %s", (edit, code, part) => expectRefusal(() => edit(SAMPLE), code, part));

test("a new item that is inside itself is a cycle", () => {
  const loop = { id: "n", children: [] };
  loop.children.push(loop);
  expectRefusal(() => insertItem(SAMPLE, loop, { parent: null }), "cycle");
});

test("an instance of a class may be moved, but not copied", () => {
  class Folder {
    id = "f";
    children = [{ id: "a" }];
  }
  const data = [new Folder(), n];
  expect(moveItem(data, "f", { after: "n" })[1]).toBe(data[0]);
  expectRefusal(() => removeItem(data, "a"), "invalid", '"f"', "methods");
  expectRefusal(() => tw.filterItems(data, (item) => item.id === "f"), "invalid", "methods");
});

test("a null list is made by an insert, under any name, and the other fields stay", () => {
  const data = JSON.parse('[{ "key": 1, "__proto__": null, "name": "a" }]');
  const result = insertItem(data, { key: 2 }, { parent: 1 }, { id: "key", children: "__proto__" });
  expect(JSON.stringify(result)).toBe('[{"key":1,"__proto__":[{"key":2}],"name":"a"}]');
});

test("folders that share one empty list do not share what is put into it", () => {
  const children = Object.freeze([]);
  const data = [{ id: "a", children }, { id: "b", children }, n];
  expect(showItems(moveItem(data, "n", { parent: "b" }), true)).toBe("a(),b(n)");
});

test("a Buffer is one id", () => {
  const id = Buffer.from([1, 2]);
  expect(removeItem([{ id }, { id: 1 }], id)).toEqual([{ id: 1 }]);
});

describe("beside the same edits on linked nodes", () => {
  const id = fc.nat(14).map(String);
  const place = fc.oneof(
    fc.record({ before: id }),
    fc.record({ after: id }),
    fc.record({ parent: fc.option(id), index: fc.option(fc.nat(3), { nil: undefined }) }),
  );
  const edit = fc.record({
    kind: fc.constantFrom("update", "insert", "remove", "move", "move"),
    targets: fc.array(id, { minLength: 1, maxLength: 3 }),
    place,
  });

  const onItems = {
    update: (data, { targets }) =>
      updateItem(data, targets[0], (item) => ({ ...item, id: `${item.id}'` })),
    insert: (data, { targets, place }) => insertItem(data, { id: targets[0] }, place),
    remove: (data, { targets }) => removeItem(data, targets),
    move: (data, { targets, place }) => moveItem(data, targets, place),
  };

  /** Applies an edit under a hidden root, and gives the code of a refusal. */
  function onNodes(top, { kind, targets, place }) {
    const byId = (wanted) => all(kids(top)).find((node) => node.value === wanted);
    const picked = all(kids(top)).filter((node) => targets.includes(node.value));
    let nodes = picked.filter((node) => !picked.some((other) => tw.isAncestorOf(other, node)));
    if (kind === "update") return void (byId(targets[0]) && (byId(targets[0]).value += "'"));
    if (kind === "remove") return nodes.forEach(tw.remove);
    if (kind === "insert") {
      if (byId(targets[0])) return "duplicate-id";
      nodes = [tw.createNode(targets[0])];
    }
    if (nodes.length === 0) return;
    const anchor = place.parent === null ? top : byId(place.parent ?? place.before ?? place.after);
    if (!anchor) return "invalid";
    const parent = "parent" in place ? anchor : anchor.parent;
    const staying = kids(parent).filter((node) => !nodes.includes(node));
    if (place.index > staying.length) return "invalid";
    if (tw.pathTo(parent).some((node) => nodes.includes(node))) return "cycle";
    const marker = tw.createNode("marker");
    if (place.before) tw.insertBefore(anchor, marker);
    else if (place.after) tw.insertAfter(anchor, marker);
    nodes.forEach(tw.remove);
    if (marker.isRoot) tw.insertChildAt(parent, place.index ?? staying.length, marker);
    tw.appendChildren(marker, nodes);
    tw.spliceUp(marker);
  }

  const freeze = (data) => {
    for (const item of allItems(data)) Object.freeze(Object.freeze(item).children);
    return Object.freeze(data);
  };

  test("the trees agree, only the path is copied, and no change gives the same array", () => {
    fc.assert(
      fc.property(forests({ maxLength: 12 }), fc.array(edit, { maxLength: 6 }), (text, script) => {
        const top = tw.createNode("top", forest(text));
        let data = items(text);
        for (const step of script) {
          const code = onNodes(top, step);
          if (code) {
            expectRefusal(() => onItems[step.kind](data, step), code);
            continue;
          }
          const result = onItems[step.kind](data, step);
          expect(showItems(result)).toBe(show(kids(top)));
          expect(result === data).toBe(showItems(result) === showItems(data));
          for (const item of allItems(result)) {
            const original = allItems(data).find((other) => other.id === item.id);
            if (!original || item.id.endsWith("'")) continue;
            const isSame = showItems([item]) === showItems([original]);
            expect([item === original, item.children === original.children]).toEqual([
              isSame,
              isSame,
            ]);
          }
          data = freeze(result);
        }
      }),
      { numRuns: 1000 },
    );
  });
});
