// Each test meets a refusal of fromNested or toNested, and then does what its message says.
import { describe, expect, test } from "vitest";
import {
  appendChild,
  buildItems,
  children,
  createNode,
  fromNested,
  fromRows,
  toNested,
  unfold,
} from "../../src/index.js";
import { expectRefusal, show } from "../support/trees.js";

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
    appendChild(root.firstChild, root.lastChild);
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
    const root = createNode({ children: 2 }, [createNode({ children: 0 })]);
    expectRefusal(() => toNested(root), "invalid", "To keep it, set children to another name");
    expect(toNested(root, { children: "staff" })).toEqual({
      children: 2,
      staff: [{ children: 0 }],
    });
  });
});

describe("children in another form", () => {
  const names = (root) => show(root, (item) => item.id);
  const nest = (data) => fromNested(data, { children: "replies" });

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
