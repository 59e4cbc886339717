import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import {
  all,
  checkLinks,
  expectRefusal,
  kids,
  named,
  show,
  tree,
  trees,
  values,
} from "../support/trees.js";
import { WALKS } from "../support/walks.js";

const {
  addChild,
  appendChild,
  insertAfter,
  insertBefore,
  prependChild,
  remove,
  replace,
  spliceUp,
  wrap,
} = tw;

const PRE_ORDER = ["preOrder", "walk", "walk with leave"];

/** What a walk visits, if `edit` runs when it first reaches the node called `at`. */
function visited(walkName, at, edit, options?, text = "r(a,b(b1,b2),c,d)") {
  const nodes = named(text);
  const seen = [];
  const visit = (node) => {
    if (seen.push(node) > 50) throw new Error("The walk does not end");
    if (node.value === at && seen.indexOf(node) === seen.length - 1) edit(nodes);
  };
  WALKS[walkName](nodes.r, visit, options);
  checkLinks(Object.values(nodes));
  return values(seen);
}

describe.each(PRE_ORDER)("%s on r(a,b(b1,b2),c,d)", (name) => {
  test.each([
    ["a", "remove a", ({ a }) => remove(a), "r a b b1 b2 c d"],
    ["b", "remove b", ({ b }) => remove(b), "r a b c d"],
    ["a", "remove b", ({ b }) => remove(b), "r a c d"],
    ["b", "remove a", ({ a }) => remove(a), "r a b b1 b2 c d"],
    ["b", "remove b and c", ({ b, c }) => [b, c].map(remove), "r a b d"],
    ["a", "insert x after a", ({ a }) => insertAfter(a, tree("x")), "r a x b b1 b2 c d"],
    ["a", "add child x to a", ({ a }) => addChild(a, "x"), "r a x b b1 b2 c d"],
    ["b", "spliceUp b", ({ b }) => spliceUp(b), "r a b b1 b2 c d"],
    ["b", "replace b with z(y)", ({ b }) => replace(b, tree("z(y)")), "r a b c d"],
    ["b", "wrap b in w", ({ b }) => wrap(b, "w"), "r a b b1 b2 c d"],
    ["b", "move b to another tree", ({ b }) => appendChild(tree("o"), b), "r a b b1 b2 c d"],
    ["b1", "remove b", ({ b }) => remove(b), "r a b b1 b2 c d"],

    ["a", "remove a and b", ({ a, b }) => [a, b].map(remove), "r a c d"],
    ["c", "remove b and d", ({ b, d }) => [b, d].map(remove), "r a b b1 b2 c"],
    ["c", "move c after d", ({ c, d }) => insertAfter(d, c), "r a b b1 b2 c d c"],
    ["c", "move d before c", ({ c, d }) => insertBefore(c, d), "r a b b1 b2 c"],
    ["c", "move c first", ({ r, c }) => prependChild(r, c), "r a b b1 b2 c d"],
    ["b1", "move b last", ({ r, b }) => appendChild(r, b), "r a b b1 b2 c d b b1 b2"],
    ["b", "replace b with b1", ({ b, b1 }) => replace(b, b1), "r a b c d"],
    ["b", "merge b and c", ({ b, c }) => [replace(b, tree("z")), remove(c)], "r a b d"],
    ["b", "group b and c", ({ b, c }) => appendChild(wrap(b, "w"), c), "r a b b1 b2 d"],
    [
      "b",
      "reverse b, splice it",
      ({ b, b2 }) => [prependChild(b, b2), spliceUp(b)],
      "r a b b2 b1 c d",
    ],
    ["b", "splice b, remove b1", ({ b }) => remove(spliceUp(b)[0]), "r a b b2 c d"],
    [
      "b",
      "splice b, then b1",
      ({ b, b1 }) => [addChild(b1, "x"), spliceUp(b), spliceUp(b1)],
      "r a b x b2 c d",
    ],
    ["b", "keep a and d", ({ r, a, d }) => tw.setChildren(r, [a, d]), "r a b d"],
    ["b", "sort what is sorted", ({ r }) => tw.sortChildren(r, () => 0), "r a b b1 b2 c d"],
    ["b", "wrap b, splice it", ({ b }) => [wrap(b, "w"), spliceUp(b)], "r a b b1 b2 c d"],
    [
      "b",
      "wrap b, splice both",
      ({ b }) => [wrap(b, "w"), b].reverse().map(spliceUp),
      "r a b b1 b2 c d",
    ],
    ["b", "move b first, splice it", ({ r, b }) => spliceUp(prependChild(r, b)), "r a b b1 b2 c d"],
    ["b", "remove b, splice it", ({ b }) => spliceUp(remove(b)), "r a b c d"],
    [
      "b",
      "put x after b, remove b",
      ({ b }) => [insertAfter(b, tree("x")), remove(b)],
      "r a b c d",
    ],
    ["d", "add x to r, remove d", ({ r, d }) => [addChild(r, "x"), remove(d)], "r a b b1 b2 c d"],
    ["b", "remove a, b and c", ({ a, b, c }) => [a, b, c].map(remove), "r a b d"],
    ["b", "remove all", ({ r }) => tw.removeChildren(r), "r a b"],
    ["b", "remove b, wrap c", ({ b, c }) => [remove(b), wrap(c, "w")], "r a b w c d"],
    ["b", "swap with c, remove b", ({ b, c }) => [insertBefore(b, c), remove(b)], "r a b c d"],
    [
      "b",
      "put x after b, remove b and c",
      ({ b, c }) => [insertAfter(b, tree("x")), remove(b), remove(c)],
      "r a b d",
    ],
    [
      "b",
      "splice r, put its children back",
      ({ r }) => tw.setChildren(r, spliceUp(r)),
      "r a b b1 b2 c d",
    ],
    ["r", "spliceUp r", ({ r }) => spliceUp(r), "r a b b1 b2 c d"],
    ["r", "wrap r", ({ r }) => wrap(r, "w"), "r a b b1 b2 c d"],
  ])("at %s, %s", (at, _, edit, expected) => expect(visited(name, at, edit)).toBe(expected));

  test("lifted children are not visited if they were not to come", () => {
    const splice = ({ b }) => spliceUp(b);
    expect(visited(name, "b", splice, { maxDepth: 1 })).toBe("r a b c d");
    expect(visited(name, "r", ({ r }) => spliceUp(r), { maxDepth: 0 })).toBe("r");
    expect(visited(name, "b", splice, { reverse: true })).toBe("r d c b b2 b1 a");
  });

  test("it throws if an ancestor is spliced up", () => {
    expectRefusal(() => visited(name, "b1", ({ b }) => spliceUp(b)), "modified", "ancestor");
    expectRefusal(() => visited(name, "b1", ({ r }) => spliceUp(r)), "modified", "ancestor");
  });

  test("the next sibling may replace the node, and then leave too", () => {
    const text = "r(a,b,c,d)";
    expect(visited(name, "a", ({ a, b }) => remove(replace(a, b)), {}, text)).toBe("r a c d");
    const exported = ({ a, b }) => prependChild(tree("other(x)"), replace(a, b));
    expect(visited(name, "a", exported, {}, text)).toBe("r a c d");
  });

  test("a sort starts the siblings over, in either direction", () => {
    const sort = ({ r }) => tw.sortChildren(r, (x, y) => (x.value < y.value ? 1 : -1));
    expect(visited(name, "b", sort)).toBe("r a b b1 b2 d c b b1 b2 a");
    expect(visited(name, "c", sort, { reverse: true })).toBe("r d c a b b2 b1 c d");
    expect(visited(name, "d", sort, { reverse: true }, "r(a,b,c,d)")).toBe("r d a b c d");
    const swap = ({ r }) =>
      tw.sortChildren(r, (x, y) => "bac".indexOf(x.value) - "bac".indexOf(y.value));
    expect(visited(name, "c", swap, { reverse: true }, "r(a,b,c)")).toBe("r c c a b");
    expect(visited(name, "d", sort)).toBe("r a b b1 b2 c d");
  });

  test("a fresh leaf may be given children and spliced up", () => {
    const grow = ({ r }) => [addChild(r, "x"), spliceUp(r)];
    expect(visited(name, "r", grow, {}, "r")).toBe("r x");
    expect(visited(name, "r", grow, {}, "top(r,y)")).toBe("r x");
    const liftFirst = (nodes) => [spliceUp(nodes.top), grow(nodes)];
    expect(visited(name, "r", liftFirst, {}, "top(r,y)")).toBe("r x");
  });

  test("a root that has a parent is walked without its siblings, whatever replaces it", () => {
    const text = "top(x,r(a,b),y)";
    expect(visited(name, "r", ({ r }) => spliceUp(r), {}, text)).toBe("r a b");
    expect(visited(name, "r", ({ top }) => spliceUp(top), {}, text)).toBe("r a b");
    expect(visited(name, "r", ({ r }) => replace(r, tree("z")), {}, text)).toBe("r");
  });
});

test.each([
  ["postOrder", "b", ({ b }) => spliceUp(b), "a b1 b2 b c d r"],
  ["postOrder", "b", ({ b, c }) => [spliceUp(b), remove(c)], "a b1 b2 b d r"],
  ["postOrder", "b1", ({ b }) => remove(b), "a b1 b2 c d r"],
  ["walk's leave", "b", ({ b }) => spliceUp(b), "a b1 b2 b c d r"],
  ["walk's leave", "b1", ({ b }) => remove(b), "a b1 b2 b c d r"],
  ["bfs", "b", ({ b }) => spliceUp(b), "r a b b1 b2 c d"],
  ["bfs", "r", ({ r }) => spliceUp(r), "r a b c d b1 b2"],
  ["bfs", "c", ({ b }) => remove(b), "r a b c d"],
  ["bfs", "c", ({ b }) => wrap(b, "w"), "r a b c d b1 b2"],
  ["eachChild", "b", ({ b }) => spliceUp(b), "a b c d"],
  ["inOrder", "b1", ({ b }) => remove(b), "a r b1 b2 c d"],
  ["levels", "b", ({ b }) => remove(b), "r a b c d"],
  ["levels", "b", ({ b }) => spliceUp(b), "r a b c d b1 b2"],
  ["levels", "b", ({ r }) => spliceUp(r), "r a b c d b1 b2"],
])("%s at %s, %o", (name, at, edit, expected) => expect(visited(name, at, edit)).toBe(expected));

test("inOrder says that it is the node itself that may not be spliced up", () => {
  expectRefusal(() => visited("inOrder", "b", ({ b }) => spliceUp(b)), "modified", "node itself");
});

test.each([
  ["preOrder", "a b"],
  ["levels", "a b x"],
])("if a later root is spliced up, %s visits %s", (name, expected) => {
  const { a, b } = named("a,b(x)");
  const seen = [];
  WALKS[name]([a, b], (node) => {
    seen.push(node);
    if (node === a) spliceUp(b);
  });
  expect(values(seen)).toBe(expected);
});

test("bfs loses no children of a queued node to spliceUp", () => {
  expect(visited("bfs", "c", ({ b }) => spliceUp(b))).toBe("r a b c d b1 b2");
  expect(visited("bfs", "x", ({ r }) => spliceUp(r), {}, "r(a(x),b(y))")).toBe("r a b x y");
});

test("bfs goes on when a node that it meets again is spliced up", () => {
  const { r, a, c } = named("r(a(b),c)");
  const seen = [];
  for (const node of tw.bfs(r)) {
    if (node === a && seen.includes(a)) spliceUp(a);
    else if (node === a) insertAfter(c, a);
    seen.push(node);
  }
  // As without the splice, b comes once for each visit of a.
  expect([values(seen), show(r)]).toEqual(["r a c a b b", "r(c,b)"]);
});

test("a work queue that appends goes on if it removes each job at the next one", () => {
  const run = (removesCurrent) => {
    const queue = tree("q(1)");
    const seen = [];
    for (const job of tw.eachChild(queue)) {
      if (seen.push(job) < 3) addChild(queue, String(seen.length + 1));
      const done = removesCurrent ? job : job.previousSibling;
      if (done) remove(done);
    }
    return values(seen);
  };
  expect([run(true), run(false)]).toEqual(["1", "1 2 3"]);
});

test("an earlier splice of a reused node misleads no walk", () => {
  const { r, b, c } = named("r(b(b1),c)");
  spliceUp(b);
  insertBefore(c, b);
  const seen = [];
  tw.walk(r, (node) => seen.push(node === b ? remove(b) : node));
  expect(values(seen)).toBe("r b1 b c");
});

describe("under random edits", () => {
  const fresh = () => tree("new(newer)");
  const NODE_EDITS = {
    none() {},
    remove,
    spliceUp,
    wrap: (node) => wrap(node, "new"),
    replace: (node) => replace(node, fresh()),
    export: (node) => appendChild(tree("other"), node),
    moveFirst: (node) => prependChild(node.parent, node),
    grow: (node) => addChild(node, "new"),
  };
  const SIBLING_EDITS = {
    remove,
    before: (sibling) => insertBefore(sibling, fresh()),
    after: (sibling) => insertAfter(sibling, fresh()),
  };
  const step = fc.record({
    own: fc.constantFrom("none", "none", "none", ...Object.keys(NODE_EDITS)),
    others: fc.array(fc.tuple(fc.constantFrom(...Object.keys(SIBLING_EDITS)), fc.nat()), {
      maxLength: 4,
    }),
    ownFirst: fc.boolean(),
  });
  const steps = (arbitrary) => fc.array(arbitrary, { maxLength: 25, size: "max" });
  const countIn = (seen, node) => seen.filter((other) => other === node).length;

  test.each([...PRE_ORDER, "postOrder", "walk's leave", "bfs", "eachChild"])(
    "to the node and its siblings, %s meets each untouched node once",
    (name) => {
      fc.assert(
        fc.property(trees(), steps(step), fc.boolean(), (text, script, reverse) => {
          const root = tree(text);
          const due = new Set(name === "eachChild" ? kids(root) : all(root));
          const seen = [];
          const gone = new Set();
          const wrapped = script.some(({ own }) => own === "wrap");
          const visit = (node) => {
            // bfs may have queued a node whose wrapper is removed later.
            if (name !== "bfs" || !wrapped) expect(gone.has(node)).toBe(false);
            const { own, others, ownFirst } = script[seen.push(node) - 1] ?? {};
            if (!own || !node.parent) return;
            const around = kids(node.parent).filter((other) => other !== node);
            const editOwn = () => {
              if (own === "remove" || own === "replace") all(node).forEach((n) => gone.add(n));
              NODE_EDITS[own](node);
            };
            if (ownFirst) editOwn();
            for (const [kind, pick] of others) {
              const sibling = around[pick % around.length];
              if (!sibling?.parent) continue;
              if (kind === "remove") all(sibling).forEach((n) => gone.add(n));
              SIBLING_EDITS[kind](sibling);
            }
            if (!ownFirst) editOwn();
            checkLinks(root);
          };
          // Walking backwards, "first" is ahead, where a node is rightly met again.
          WALKS[name](root, visit, {
            reverse: reverse && !script.some((s) => s.own === "moveFirst"),
          });
          for (const node of due) {
            if (gone.has(node)) expect(countIn(seen, node)).toBeLessThan(2);
            else expect(countIn(seen, node)).toBe(1);
          }
        }),
      );
    },
  );

  const OWN_EDITS = {
    ...NODE_EDITS,
    replace: (node) => node.parent && replace(node, fresh()),
    moveFirst: (node) => node.parent && prependChild(node.parent, node),
    spliceWrapper: (node) => node.parent?.value === "new" && spliceUp(node.parent),
  };
  const bursts = steps(fc.array(fc.constantFrom(...Object.keys(OWN_EDITS)), { maxLength: 4 }));

  test.each(Object.keys(WALKS))("several to the node in one visit, %s loses nothing", (name) => {
    fc.assert(
      fc.property(trees(), bursts, (text, script) => {
        const root = tree(text);
        const due = new Set(name === "eachChild" ? kids(root) : all(root));
        const seen = [];
        const gone = new Set();
        const visit = (node) => {
          const home = node.parent;
          for (const edit of script[seen.push(node) - 1] ?? []) {
            // These two take the subtree away. A wrapper of an earlier visit is an ancestor.
            if (edit === "remove" || edit === "replace") all(node).forEach((n) => gone.add(n));
            if (edit !== "spliceWrapper" || node.parent !== home) OWN_EDITS[edit](node);
          }
          checkLinks(root);
        };
        try {
          WALKS[name](root, visit);
        } catch (error) {
          // Only inOrder visits a node from among its children, so that a splice pulls the floor away.
          expect([name, error.code]).toEqual(["inOrder", "modified"]);
          return;
        }
        for (const node of due)
          expect(countIn(seen, node)).toBeOneOf(gone.has(node) ? [0, 1] : [1]);
      }),
      { numRuns: 500 },
    );
  });

  const ANY_EDITS = {
    remove,
    spliceUp,
    wrap: (node) => wrap(node, "new"),
    append: (node, other) => appendChild(other, node),
    before: (node, other) => insertBefore(other, node),
    replace: (node, other) => replace(other, node),
  };
  const anyEdit = fc.tuple(fc.constantFrom(...Object.keys(ANY_EDITS)), fc.nat(), fc.nat());

  test.each(Object.keys(WALKS))("anywhere, %s meets every node that stayed", (name) => {
    fc.assert(
      fc.property(trees(), steps(fc.array(anyEdit, { maxLength: 2 })), (text, script) => {
        const root = tree(text);
        const nodes = all(root);
        const stayed = new Set(name === "eachChild" ? kids(root) : nodes);
        const seen = [];
        const above = new Set();
        let mayThrow = false;
        const visit = (node) => {
          if (stayed.has(node)) above.clear();
          for (const [kind, first, second] of script[seen.push(node) - 1]?.slice(seen.length % 3) ??
            []) {
            const [target, other] = [nodes[first % nodes.length], nodes[second % nodes.length]];
            const moved = all(kind === "replace" ? [target, other] : target);
            // The walk may still be inside a former ancestor, if a subtree has moved since.
            for (const ancestor of tw.ancestors(node)) above.add(ancestor);
            if (name === "inOrder") above.add(node);
            if (kind === "spliceUp" && above.has(target) && !target.isLeaf) mayThrow = true;
            try {
              ANY_EDITS[kind](target, other);
              moved.forEach((n) => stayed.delete(n));
            } catch (error) {
              expect(["cycle", "no-parent"]).toContain(error.code);
            }
          }
        };
        try {
          WALKS[name](root, visit);
        } catch (error) {
          expect([error.code, mayThrow, name === "levels"]).toEqual(["modified", true, false]);
          return;
        }
        for (const node of stayed) expect(countIn(seen, node)).toBe(1);
      }),
    );
  });

  test.each([{ enter: true }, { leave: true }, { enter: true, leave: true }])(
    "anywhere, walk with %o goes the same way with its shortcut and without",
    (hooks) => {
      const run = (text, script, options) => {
        const root = tree(text);
        const nodes = all(root);
        const log = [];
        const visit = (node, depth) => {
          for (const [kind, first, second] of script[log.push(`${node.value}@${depth}`) - 3] ??
            []) {
            try {
              ANY_EDITS[kind](nodes[first % nodes.length], nodes[second % nodes.length]);
            } catch (error) {
              log.push(error.code);
            }
          }
          return node.value % 7 === 5 ? tw.SKIP_CHILDREN : undefined;
        };
        try {
          tw.walk(root, { enter: hooks.enter && visit, leave: hooks.leave && visit }, options);
        } catch (error) {
          log.push(error.code);
        }
        return log;
      };
      fc.assert(
        fc.property(trees(), steps(fc.array(anyEdit, { maxLength: 2 })), (text, script) => {
          expect(run(text, script, {})).toEqual(run(text, script, { descend: () => true }));
        }),
      );
    },
  );
});

test.each(["preOrder", "walk", "bfs", "levels"])(
  "%s swaps every node and keeps the children",
  (name) => {
    const top = tw.createNode("top", [tree("r(a(b(x),y),c)")]);
    const seen = [];
    WALKS[name](top.firstChild, (node) => {
      seen.push(node.value);
      wrap(node, node.value.toUpperCase());
      spliceUp(node);
    });
    expect([seen.sort().join(""), show(top)]).toEqual(["abcrxy", "top(R(A(B(X),Y),C))"]);
  },
);

test.each(["preOrder", "bfs"])("in %s, lifted children may be edited before their turn", (name) => {
  const { r, a, b, c, d, e } = named("r(a(b,c,d(x),e))");
  const seen = [];
  WALKS[name](r, (node) => {
    seen.push(node);
    if (node === a) spliceUp(wrap(a, "w").firstChild);
    if (node !== b) return;
    remove(c);
    spliceUp(d);
    prependChild(b.parent, e);
  });
  expect(values(seen)).toBe("r a b x e");
});

test("an edit in an inner walk is safe for the outer one", () => {
  const { r, b } = named("r(a(b,c),d)");
  const seen = [];
  tw.walk(
    r,
    (node) =>
      seen.push(node) && tw.walk(node, (inner) => inner === node && node === b && remove(b)),
  );
  expect(values(seen)).toBe("r a b c d");
});

test.each(PRE_ORDER)("%s of the bare tree follows edits made through Vue's proxies", (name) => {
  const edit = ({ b, b1, c }) => {
    spliceUp(reactive(b));
    wrap(reactive(b1), "w");
    remove(reactive(c));
  };
  expect(visited(name, "b", edit)).toBe("r a b w b1 b2 d");
  const atRoot = ({ r, b }) => [r, b].forEach((node) => spliceUp(reactive(node)));
  const sort = ({ r }) => tw.sortChildren(reactive(r), (x, y) => (x.value < y.value ? 1 : -1));
  expect(visited(name, "a", sort)).toBe("r a d c b b1 b2 a");
  expect(visited(name, "r", atRoot)).toBe("r a b1 b2 c d");
});
