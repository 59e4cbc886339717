import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildItems, checkStates, mapItems, removeItem } from "../../src/index.js";
import { allItems, items, showItems } from "../support/items.js";
import { expectRefusal, forests } from "../support/trees.js";
import { evaluate, inline, recipe, table } from "./page.js";

const titled = (text) => buildItems(items(text), (item) => ({ ...item, title: item.id }));

describe("one-liners", () => {
  const expressions = table("To");
  const tent = { id: 2, title: "Tent" };
  const pack = { id: 1, title: "Pack", children: [tent] };
  const book = { id: 3, title: "Book" };
  const tasks = [pack, book];
  const given = {
    tasks,
    thread: { id: 1, text: "Hi", replies: [{ id: 2, text: "Helo", replies: [] }] },
    text: "Hello",
    rows: [
      { id: 1, parentId: null },
      { id: 2, parentId: 1 },
    ],
  };
  const answers = {
    "Find an item": tent,
    "Show breadcrumbs": ["Pack", "Tent"],
    "Get an index path": [0, 0],
    "List or count all items": [pack, tent, book],
    Search: [pack],
    "Remove by a test": [book],
    "Change every item": [
      { ...pack, done: true, children: [{ ...tent, done: true }] },
      { ...book, done: true },
    ],
    "Drop empty groups": tasks,
    "Edit under a single root": {
      id: 1,
      text: "Hi",
      replies: [{ id: 2, text: "Hello", replies: [] }],
    },
    "Nest rows": [{ id: 1, parentId: null, children: [{ id: 2, parentId: 1 }] }],
    "Nest paths": [
      {
        name: "src",
        children: [
          { name: "a.ts", item: "src/a.ts" },
          { name: "b.ts", item: "src/b.ts" },
        ],
      },
    ],
  };
  // The item h is hidden.
  const moves = [
    ["Indent", "a(x),b", "b", "a(x,b)"],
    ["Indent", "a,h,b", "b", "a(b),h"],
    ["Indent", "h,b", "b", "h,b"],
    ["Outdent", "a(x,y),b", "x", "a(y),x,b"],
    ["Outdent", "a,b", "b", "a,b"],
    ["Move up", "a,h,b", "b", "b,a,h"],
    ["Move up", "a(x)", "x", "a(x)"],
    ["Move down", "a,h,b", "a", "h,b,a"],
    ["Move down", "a,b", "absent", "a,b"],
  ];

  test("every row has an answer here", () => {
    const tested = new Set([...Object.keys(answers), ...moves.map(([label]) => label)]);
    expect(new Set(Object.keys(expressions))).toEqual(tested);
  });

  test.each(Object.entries(answers))("%s", (label, answer) => {
    expect(evaluate(expressions[label], given)).toEqual(answer);
  });

  test.each(moves)("%s in %s, for %s, gives %s", (label, before, id, after) => {
    const tasks = items(before);
    const at = evaluate(inline("locateItem(shown"), { shown: removeItem(tasks, "h"), id });
    expect(showItems(evaluate(expressions[label], { tasks, at, id }))).toBe(after);
  });

  test("a group of empty groups is dropped", () => {
    const tasks = items("a(x,empty),b(hollow)", ["empty", "hollow"]);
    expect(showItems(evaluate(expressions["Drop empty groups"], { tasks }))).toBe("a(x)");
  });

  test("mapItems, in place of buildItems, changes only the roots", () => {
    const changed = evaluate(expressions["Change every item"], { tasks, buildItems: mapItems });
    expect(changed[0]).toEqual({ ...pack, done: true, children: [tent] });
  });

  test("without the name of the list, only the roots are seen", () => {
    expect(evaluate(expressions["Find an item"], { tasks: [given.thread] })).toBe(null);
  });
});

describe("sort, duplicate and group", async () => {
  const { sort, duplicate, group, ungroup } = await recipe("sort", "duplicate", "group", "ungroup");

  test("numbers sort by value at every level, and the data is left alone", () => {
    const tasks = titled("file10(v10,v9),file2");
    expect(showItems(sort(tasks))).toBe("file2,file10(v9,v10)");
    expect(showItems(tasks)).toBe("file10(v10,v9),file2");
  });

  test("every item of a duplicate has a new id", () => {
    let last = 0;
    expect(showItems(duplicate(items("a(b(c)),d"), "a", () => ++last))).toBe("a(b(c)),3(2(1)),d");
    expect(showItems(duplicate(items("a"), "absent", () => ++last))).toBe("a");
  });

  test("a group stands where its first member in the tree stood", () => {
    const grouped = group(items("a,b(x),c,d"), ["d", "b"], { id: "g" });
    expect(showItems(grouped)).toBe("a,g(b(x),d),c");
    expect(showItems(ungroup(grouped, "g"))).toBe("a,b(x),d,c");
    expect(showItems(group(items("a"), [], { id: "g" }))).toBe("a");
  });
});

test("the reducer catches a cycle, and no other error", async () => {
  const { reducer } = await recipe("reducer");
  const notes = items("a(b),c");
  expect(reducer(notes, { id: "a", place: { parent: "b" } })).toBe(notes);
  expect(reducer(notes, { id: "a", place: { parent: "a" } })).toBe(notes);
  expect(reducer(notes, { id: "absent", place: { parent: "a" } })).toBe(notes);
  expect(showItems(reducer(notes, { id: "c", place: { parent: "b" } }))).toBe("a(b(c))");
  expectRefusal(() => reducer(notes, { id: "c", place: { parent: "absent" } }), "invalid");
});

describe("checkboxes with their mixed parents", async () => {
  const { save, load } = await recipe("save", "load");

  test("one permission stays one", () => {
    const menus = items("admin(users(view,delete),roles(edit)),help", ["help"]);
    const saved = save(menus, ["view", "help"]);
    expect(saved).toEqual(["admin", "users", "view", "help"]);
    expect([...load(menus, saved)]).toEqual(["view", "help"]);
  });

  test("a permission that is added later is not granted", () => {
    const saved = save(items("users(view)"), ["users"]);
    expect([...load(items("users(view,delete)"), saved)]).toEqual(["view"]);
  });

  test("every box comes back as it was", () => {
    fc.assert(
      fc.property(forests(), fc.array(fc.nat(24).map(String)), (text, checked) => {
        const menus = items(text);
        const loaded = load(menus, save(menus, checked));
        expect(checkStates(menus, loaded)).toEqual(checkStates(menus, checked));
      }),
    );
  });
});

describe("a recursive schema", async () => {
  const { expand } = await recipe("expand");
  const paths = (schema, root) => allItems(expand(schema, root)).map((item) => item.path);

  test("stops where a type repeats on its own path, and nowhere else", () => {
    const schema = {
      User: { best: "Post", last: "Post" },
      Post: { author: "User", reply: "Post", title: "string" },
    };
    expect(paths(schema, "User").join(" ")).toBe(
      "User User.best User.best.author User.best.reply User.best.title " +
        "User.last User.last.author User.last.reply User.last.title",
    );
  });

  test("stops at a loop that does not pass the root", () => {
    const schema = { Query: { a: "A" }, A: { b: "B" }, B: { a: "A" } };
    expect(paths(schema, "Query")).toEqual(["Query", "Query.a", "Query.a.b", "Query.a.b.a"]);
  });
});

test("buildItems renames a list on the way, and gives a leaf none", () => {
  const routes = [{ path: "shop", routes: [{ path: "cart" }] }, { path: "help" }];
  const links = buildItems(routes, (route, parent) => ({
    url: `${parent?.url ?? ""}/${route.path}`,
    children: route.routes,
  }));
  expect(JSON.stringify(links)).toBe(
    '[{"url":"/shop","children":[{"url":"/shop/cart"}]},{"url":"/help"}]',
  );
});
