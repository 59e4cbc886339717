import { isReactive, reactive } from "@vue/reactivity";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KeyedTree } from "../../src/index.js";
import { expectRefusal, show } from "../support/trees.js";

function sample() {
  const root = new KeyedTree();
  for (const path of ["a/b/c", "/a/d/", "e"]) root.set(path, path);
  return root;
}
const listing = (root, options?) => Array.from(root.entries(options), ([keys]) => keys.join("/"));

test("paths start at the node, and the empty one is the node", () => {
  const root = sample();
  const a = root.resolve("a");
  expect([a.key, a.value, a.parent === root, a.isLeaf, root.key]).toEqual([
    "a",
    undefined,
    true,
    false,
    undefined,
  ]);
  expect([a.get(["b", "c"]), a.has("b"), a.has("x"), a.get("x/y"), a.resolve("e")]).toEqual([
    "a/b/c",
    true,
    false,
    undefined,
    null,
  ]);
  expect([a.set("/", 1) === a, a.ensure([]) === a, root.get("a")]).toEqual([true, true, 1]);
  expect([a.resolve("b/c").path(), root.path()]).toEqual([["a", "b", "c"], []]);
});

test("lists, walks along and draws", () => {
  const root = sample();
  expect(listing(root)).toEqual(["", "a", "a/b", "a/b/c", "a/d", "e"]);
  expect(listing(root.resolve("a"), { maxDepth: 1 })).toEqual(["", "b", "d"]);
  expect([[...root.leafPaths()], [...new KeyedTree().leafPaths()]]).toEqual([
    [["a", "b", "c"], ["a", "d"], ["e"]],
    [[]],
  ]);
  const along = (path) => Array.from(root.along(path), (node) => node.key);
  expect([along("a/x/d"), along("e")]).toEqual([
    [undefined, "a"],
    [undefined, "e"],
  ]);
  expect(show(root.toTree(), (node) => node.key ?? ".")).toBe(".(a(b(c),d),e)");
  expect(`${root}`).toBe(".\n├── a\n│   ├── b\n│   │   └── c\n│   └── d\n└── e");
  expect(`${root.resolve("a/b")}`).toBe("b\n└── c");
});

test("keys may be anything", () => {
  const root = new KeyedTree();
  const keys = [1, "1", { name: "object" }, "", "__proto__", "a/b", undefined];
  expect(root.set(keys, "deep").path()).toEqual(keys);
  expect([root.get(keys), root.has(["1"]), root.has([1, "1", { name: "object" }])]).toEqual([
    "deep",
    false,
    false,
  ]);
  expect([...root.leafPaths()]).toEqual([keys]);
});

test("a deleted node is a root that keeps its subtree", () => {
  const root = sample();
  const b = root.resolve("a/b");
  expect([root.delete("a/b"), root.delete("a/b")]).toEqual([true, false]);
  expect([b.key, b.parent, listing(b)]).toEqual([undefined, null, ["", "c"]]);
  expect(root.attach("x/y", b)).toBe(b);
  expect(root.get("x/y/c")).toBe("a/b/c");
});

test.each([
  [(root) => root.attach("e", root.resolve("a")), "duplicate-id", '["e"]'],
  [(root) => root.attach("a/b/new/deeper", root.resolve("a")), "cycle", '"deeper"'],
  [(root) => root.attach("e/new/deeper", root.resolve("e")), "cycle", "inside"],
  [(root) => root.resolve("a").attach("new/deeper", root), "cycle", "inside"],
  [(root) => root.attach("new/deeper", "value"), "invalid", "set takes a value"],
  [(root) => root.attach("/", new KeyedTree()), "invalid", "empty path"],
  [(root) => root.delete([]), "invalid", "empty path"],
  [(root) => root.set(5, "value"), "invalid", "string or an array"],
])("%o is refused, and leaves no half-made path", (edit, code, part) => {
  const root = sample();
  expectRefusal(() => edit(root), code, part);
  expect(listing(root)).toEqual(listing(sample()));
});

test("works inside Vue's reactive()", () => {
  const root = reactive(new KeyedTree());
  expect(isReactive(root.set("a/b", 1))).toBe(true);
  expectRefusal(() => root.attach("a/b/c", root.resolve("a")), "cycle");
});

test("agrees with a flat Map of paths under random set, delete and attach", () => {
  const path = fc
    .array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 3 })
    .map((keys) => `/${keys.join("/")}`);
  const edits = fc.array(fc.tuple(fc.constantFrom("set", "set", "delete", "attach"), path, path), {
    maxLength: 30,
    size: "max",
  });
  fc.assert(
    fc.property(edits, (script) => {
      const root = new KeyedTree();
      const model = new Map([["", undefined]]);
      const isUnder = (path, top) => `${path}/`.startsWith(`${top}/`);
      const take = (top) => [...model].filter(([path]) => isUnder(path, top) && model.delete(path));
      const put = (path, value) => {
        for (const { index } of path.matchAll(/\//g))
          model.set(path.slice(0, index), model.get(path.slice(0, index)));
        model.set(path, value);
      };
      script.forEach(([edit, to, from], step) => {
        const attach = () => root.attach(to, root.resolve(from));
        if (edit === "set") put(to, root.set(to, step).value);
        else if (edit === "delete") expect(root.delete(to)).toBe(take(to).length > 0);
        else if (!model.has(from)) expect(root.has(from)).toBe(false);
        else if (to !== from && model.has(to)) expectRefusal(attach, "duplicate-id");
        else if (to !== from && isUnder(to, from)) expectRefusal(attach, "cycle");
        else {
          attach();
          for (const [path, value] of take(from)) put(to + path.slice(from.length), value);
        }
        const entries = [...root.entries()];
        expect(
          new Map(entries.map(([keys, node]) => [["", ...keys].join("/"), node.value])),
        ).toEqual(model);
        expect(entries.map(([, node]) => node.path())).toEqual(entries.map(([keys]) => keys));
      });
    }),
  );
});

test.each([
  ["{}", "invalid", "parsed"],
  [{ parent: null, children: {} }, "invalid", '"parent"'],
  [{ children: {} }, "invalid", "[key, subtree]"],
  [{ children: [{ value: 1 }] }, "invalid", "[key, subtree]"],
  [{ children: [["a", null]] }, "invalid", "null"],
  [
    {
      children: [
        ["a", {}],
        ["a", {}],
      ],
    },
    "duplicate-id",
    '"a"',
  ],
  [
    {
      children: [
        ["a", {}],
        ["b", {}],
        ["c", {}],
      ],
    },
    "limit",
    "maxNodes",
  ],
])("fromJSON refuses %j", (data, code, part) => {
  expectRefusal(() => KeyedTree.fromJSON(data, { maxNodes: 3 }), code, part);
});

test("fromJSON refuses data that is inside itself", () => {
  const loop = { children: [] };
  loop.children.push(["a", loop]);
  expectRefusal(() => KeyedTree.fromJSON(loop), "cycle");
});
