import { expect, test } from "vitest";
import * as treewright from "../../src/index.js";
import { showItems } from "../support/items.js";
import { expectRefusal, show } from "../support/trees.js";
import { evaluate, inline } from "./page.js";

const { addChild, fold, fromNested, fromPaths, fromRows, toNested, unfold } = treewright;
const writeOut = (root) => evaluate(inline("buildItems([root]"), { root });

test("after unfold, toNested refuses the old lists and buildItems replaces them", () => {
  const data = { name: "app", children: [{ name: "src" }] };
  const root = unfold(data, (entry) => entry.children);
  addChild(root, { name: "docs" });
  expectRefusal(() => toNested(root), "invalid");
  expect(JSON.stringify(writeOut(root))).toBe(
    '[{"name":"app","children":[{"name":"src","children":[]},{"name":"docs","children":[]}]}]',
  );
  expect(data.children).toHaveLength(1);
});

test("so it is with dnd-kit's flat rows, which still hold their children", () => {
  const rows = [
    { id: "a", parentId: "b", children: [{ id: "b", children: [] }] },
    { id: "b", parentId: null, children: [] },
  ];
  const [root] = fromRows(rows, { id: "id", parentId: "parentId" });
  expectRefusal(() => toNested(root), "invalid");
  expect(showItems(writeOut(root))).toBe("b(a)");
});

test("leaves may lack an id or share one, if each is its own id", () => {
  const rows = [
    { id: 0, name: "src" },
    { id: "index", parentId: "0", name: "index.ts" },
    { id: "index", parentId: 0, name: "index.css" },
    { parentId: 0, name: "notes" },
    { parentId: 0, name: "todo" },
  ];
  const roots = evaluate(inline("fromRows(rows, { id: (row)"), { rows, parents: new Set(["0"]) });
  expect(show(roots, ({ name }) => name)).toBe("src(index.ts,index.css,notes,todo)");
});

test("a segment in front of every path makes one tree, with a record at /", () => {
  const pages = [
    { path: "/", title: "Home" },
    { path: "/docs/api", title: "API" },
    { path: "/blog", title: "Blog" },
  ];
  expectRefusal(() => fromPaths(pages), "invalid");
  const roots = evaluate(inline("fromPaths(pages"), { pages });
  expect(show(roots, ({ item, name }) => item?.title ?? name)).toBe("Home(docs(API),Blog)");
});

test("a backslash escapes no slash, but a segment may hold one", () => {
  expect(show(fromPaths(["a\\/b", ["c/d"]]), ({ name }) => name)).toBe("a\\(b),c/d");
});

test("fold meets every node with its total, leaves first", () => {
  const [root] = fromNested({
    name: "app",
    children: [
      { name: "src", children: [{ name: "a.ts", size: 3 }] },
      { name: "README", size: 4 },
    ],
  });
  const totals = new Map();
  fold(root, ({ value }, below) => {
    const total = below.reduce((a, b) => a + b, value.size ?? 0);
    totals.set(value.name, total);
    return total;
  });
  expect([...totals].join(" ")).toBe("a.ts,3 src,3 README,4 app,7");
});
