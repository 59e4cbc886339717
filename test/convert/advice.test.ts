// Each test meets a refusal, and then does what its message says.
import { ObjectId } from "bson";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal, show } from "../support/trees.js";

const { buildItems, children, fromLevels, fromPaths, fromRows, toNested, unfold } = tw;

const load = (rows, options?) =>
  show(fromRows(rows, { id: "id", parentId: "up", ...options }), (row) => row.name);
/** Rows named a, b, c… */
const table = (...pairs) => pairs.map(([id, up], at) => ({ id, up, name: "abc"[at] }));

describe("a parent id inside an array or object", () => {
  const oid = (digit) => new ObjectId(digit.repeat(24));
  class Entity {
    id = "a";
  }

  test.each([
    [table(["a"], ["b", ["a"]]), '["a"]', "array", (row) => row.up?.[0]],
    [table(["a", []], ["b", ["a"]]), "[]", "array", (row) => row.up[0] ?? null],
    [table([1], [2, [1, "Shoes"]]), '[1,"Shoes"]', "array", (row) => row.up?.[0]],
    [table([1n], [2n, [1n]]), "[1n]", "array", (row) => row.up?.[0]],
    [table(["a"], ["b", { id: "a" }]), '{"id":"a"}', "object", (row) => row.up?.id],
    [table(["a"], ["b", [{ id: "a" }]]), '[{"id":"a"}]', "array", (row) => row.up?.[0].id],
    [table(["a"], ["b", new Entity()]), "(object)", "object", (row) => row.up?.id],
    [table([oid("a")], [oid("b"), [oid("a")]]), `[${oid("a")}]`, "array", (row) => row.up?.[0]],
    [table([{ k: 1 }], [{ k: 2 }, [{ k: 1 }]]), '[{"k":1}]', "array", (row) => row.up?.[0]],
  ])("case %# is shown as written, and a function reads it", (rows, shown, kind, parentId) => {
    const advice = `Set parentId to a function that takes the id out of that ${kind}`;
    expectRefusal(() => load(rows), "orphan", `parent ${shown}. ${advice}`);
    expect(() => load(rows)).not.toThrow(/rootIds|orphans/);
    expect(load(rows, { parentId })).toBe("a(b)");
  });

  test("a large or circular one is cut short", () => {
    const loop = { id: 1 };
    loop.self = loop;
    const refuses = (up, shown) => expectRefusal(() => load(table([1, up])), "orphan", shown);
    refuses(loop, '{"id":1,"self":{"id":1,"self":(object)}}.');
    refuses([...Array(99).keys()], "[0,1,2,3,4,5,6,7,8,9,…].");
    refuses(["x".repeat(150), "y".repeat(150)], `"${"y".repeat(45)}…. Set`);
  });
});

describe("fromRows", () => {
  test.each([
    [table([1], [2, 0], [3, 2]), "0", 0],
    [
      table(
        [["eu", 1]],
        [
          ["eu", 2],
          ["eu", 0],
        ],
        [
          ["eu", 3],
          ["eu", 2],
        ],
      ),
      '["eu",0]',
      ["eu", 0],
    ],
    [table([1], [2, new Date(0)], [3, 2]), "1970-01-01T00:00:00.000Z", new Date(0)],
  ])("an unknown parent, case %#", (rows, shown, marker) => {
    const advice = 'List that in rootIds, or set orphans to "root" or "drop"';
    expectRefusal(() => load(rows), "orphan", `parent ${shown}. ${advice}`);
    expect(load(rows, { rootIds: [marker] })).toBe("a,b(c)");
    expect(load(rows, { orphans: "root" })).toBe("a,b(c)");
    expect(load(rows, { orphans: "drop" })).toBe("a");
  });

  test("a parent in another spelling", () => {
    expectRefusal(() => load(table(["N"], [2, "n"])), "orphan", 'Change that to "N"');
    expect(load(table(["N"], [2, "N"]))).toBe("a(b)");
  });

  test("a root that is its own parent", () => {
    const rows = table([1, 1], [2, 1]);
    expectRefusal(() => load(rows), "cycle", "list it in rootIds");
    expect(load(rows, { rootIds: [1] })).toBe("a(b)");
  });

  test("a misnamed field", () => {
    const rows = table([1], [2, 1]);
    expectRefusal(() => load(rows, { id: "ID" }), "invalid", 'one of its fields: "id"');
    expectRefusal(() => load(rows, { parentId: "UP" }), "invalid", 'Set parentId to "up"');
    expect(load(rows, { id: "id", parentId: "up" })).toBe("a(b)");
  });
});

test("a misnamed level or path", () => {
  const rows = [
    { h: 1, url: "a" },
    { h: 2, url: "a/b" },
  ];
  expectRefusal(() => fromLevels(rows, { level: "level" }), "invalid", "Set level to the property");
  expect(show(fromLevels(rows, { level: "h" }), (row) => row.url)).toBe("a(a/b)");
  expectRefusal(() => fromPaths(rows), "invalid", "Set path to the property");
  expect(show(fromPaths(rows, { path: "url" }), (value) => value.name)).toBe("a(b)");
});

test("a record at /", () => {
  const pages = [{ path: "/" }, { path: "/a" }];
  expectRefusal(() => fromPaths(pages), "invalid", 'KeyedTree can hold a value at "/"');
  const site = new tw.KeyedTree();
  for (const page of pages) site.set(page.path, page);
  expect([site.value, site.children.get("a").value]).toEqual(pages);
});

describe("toNested on values that hold their own list", () => {
  /** Runs the very call that the message spells out. */
  function follow(refused, roots) {
    let message;
    try {
      refused();
    } catch (error) {
      message = error.message;
    }
    const [call] = message.match(/buildItems\(.*\)/);
    return new Function("buildItems", "children", "roots", `return ${call}`)(
      buildItems,
      children,
      roots,
    );
  }

  test.each(["children", "items", "sub-items", 0])("after unfold, under %j", (key) => {
    const root = unfold({ id: 1, [key]: [{ id: 2 }, { id: 3 }] }, (item) => item[key]);
    tw.appendChild(root.firstChild, root.lastChild);
    const refused = () => toNested(root, { children: key });
    expectRefusal(refused, "invalid", "with [root] as roots");
    expect(follow(refused, [root])).toEqual([
      { id: 1, [key]: [{ id: 2, [key]: [{ id: 3, [key]: [] }] }] },
    ]);
  });

  test("from flat rows that still list their old children", () => {
    const rows = [
      { id: "a", parentId: null, children: [{ id: "b", children: [] }] },
      { id: "b", parentId: null, children: [] },
      { id: "c", parentId: "b", children: [] },
    ];
    const roots = fromRows(rows, { id: "id", parentId: "parentId" });
    expectRefusal(
      () => toNested(roots),
      "invalid",
      "use buildItems(roots, (node) => ({ ...node.value, children: children(node) })). ",
    );
    expect(follow(() => toNested(roots), roots)).toEqual([
      { id: "a", parentId: null, children: [] },
      { id: "b", parentId: null, children: [{ id: "c", parentId: "b", children: [] }] },
    ]);
  });

  test("a field that means something else is kept under another name", () => {
    const root = tw.createNode({ children: 2 }, [tw.createNode({ children: 0 })]);
    expectRefusal(() => toNested(root), "invalid", "To keep it, set children to another name");
    expect(toNested(root, { children: "staff" })).toEqual({
      children: 2,
      staff: [{ children: 0 }],
    });
  });
});

test("a parent id with a field called toString is an orphan like any other", () => {
  for (const parent of [[{ toString: 1 }], { toString: 1, toJSON: 2 }]) {
    const rows = [{ id: 1, parent }];
    expectRefusal(() => fromRows(rows, { id: "id", parentId: "parent" }), "orphan", '"toString":1');
  }
});

describe("a row that lacks what the others have is to be filtered out", () => {
  const note = { note: "x" };
  const good = { id: 1, level: 1, path: "a", name: "a" };

  test.each([
    ["fromRows", (rows) => fromRows(rows, { id: "id", parentId: "up" })],
    ["fromLevels", (rows) => fromLevels(rows, { level: "level" })],
    ["fromPaths", (rows) => fromPaths(rows)],
  ])("%s", (_, read) => {
    expect(() => read([good, note])).toThrow(/index 1 .* filter (it|this one) out/i);
    expect(() => read([good, note])).not.toThrow(/Set /);
    expect(() => read([note, good])).toThrow(/index 0 .* filter (it|this one) out/i);
    expect(() => read([note])).toThrow(/Set (id|level|path) to/);
    expect(show(read([good]), (value) => value.name)).toBe("a");
  });

  test("an id function that throws on a later row does not hide the first", () => {
    const id = (row) => row.key.id;
    expectRefusal(() => load([{ key: {} }, note], { id }), "invalid", "index 0");
  });

  test("a path that a sheet made a number of is to be read as text", () => {
    expectRefusal(() => fromPaths([good, { path: 1.1 }]), "invalid", "as text");
  });
});

describe("children in another form", () => {
  const names = (root) => show(root, (item) => item.id);
  const nest = (data) => tw.fromNested(data, { children: "replies" });

  test.each(["", "\n  ", 0, false])("%j for a leaf", (mark) => {
    const thread = { id: 1, replies: [{ id: 2, replies: mark }] };
    expectRefusal(() => nest(thread), "invalid", "getChildren that returns null for it");
    expect(names(unfold(thread, ({ replies }) => (replies === mark ? null : replies)))).toBe(
      "1(2)",
    );
  });

  test.each([
    [{ kind: "Listing", data: { children: [{ id: 2 }] } }, (inner) => inner?.data.children],
    [{ reply: [{ id: 2 }] }, (inner) => inner?.reply],
  ])("a list inside %j", (replies, listIn) => {
    const thread = { id: 1, replies };
    expectRefusal(() => nest(thread), "invalid", "If the list is inside that object");
    expect(names(unfold(thread, (post) => listIn(post.replies)))).toBe("1(2)");
  });

  test.each(["b", 2])("the id %j", (id) => {
    const byId = { a: { id: "a", replies: [id] }, [id]: { id } };
    expectRefusal(() => nest(byId.a), "invalid", "a getChildren that looks it up");
    expect(() => nest(byId.a)).not.toThrow(/JSON/);
    expect(names(unfold(byId.a, (post) => post.replies?.map((each) => byId[each])))).toBe(
      `a(${id})`,
    );
  });
});

test("a loop or a repeated id names its option, where that helps", () => {
  const loop = table([1, 2], [2, 1]);
  expectRefusal(() => load(loop), "cycle", 'set cycles to "root" or "drop"');
  expectRefusal(() => load(table([1, 1])), "cycle", "rootIds", "set cycles");
  expect(load(loop, { cycles: "root" })).toBe("a(b)");
  const oid = () => new ObjectId("a".repeat(24));
  for (const rows of [table([1], [1], [2, 1]), table([oid()], [oid()], [2, oid()])]) {
    expectRefusal(() => load(rows), "duplicate-id", 'set duplicates to "first" or "last"');
    expect(load(rows, { duplicates: "last" })).toBe("b(c)");
  }
  for (const rows of [table([1], ["1"], [2, 1n]), table([oid()], [`${oid()}`], [2, oid()])]) {
    expectRefusal(() => load(rows, { duplicates: "last" }), "duplicate-id", "Change one.");
  }
});
