import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import {
  expectRefusal,
  forest,
  forests,
  kids,
  named,
  naturals,
  tree,
  values,
} from "../support/trees.js";

const {
  bfs,
  eachChild,
  inOrder,
  levels,
  postOrder,
  preOrder,
  SKIP_CHILDREN,
  STOP,
  traverse,
  walk,
} = tw;
const SAMPLE = "1(2(4,5),3(6))";

test.each([
  [preOrder, {}, "1 2 4 5 3 6"],
  [preOrder, { reverse: true }, "1 3 6 2 5 4"],
  [preOrder, { maxDepth: 0 }, "1"],
  [postOrder, {}, "4 5 2 6 3 1"],
  [postOrder, { descend: (n) => n.value !== "2" }, "2 6 3 1"],
  [bfs, {}, "1 2 3 4 5 6"],
  [bfs, { reverse: true, maxDepth: 1 }, "1 3 2"],
  [inOrder, undefined, "4 2 5 1 6 3"],
  [eachChild, undefined, "2 3"],
  [eachChild, { reverse: true }, "3 2"],
])("%o with %o gives %s", (traversal, options, expected) => {
  expect(values(traversal(tree(SAMPLE), options))).toBe(expected);
  expect(traversal.constructor.name).toBe("GeneratorFunction");
});

test("dfs is preOrder", () => expect(tw.dfs).toBe(preOrder));

test.each([preOrder, postOrder, bfs, inOrder, levels])("%o keeps to its roots", (traversal) => {
  const sorted = (roots) => values([...traversal(roots)].flat().sort((a, b) => a.value - b.value));
  const nodes = named(SAMPLE);
  expect(sorted([])).toBe("");
  expect(sorted(nodes[2])).toBe("2 4 5");
  expect(sorted(new Set([nodes[2], nodes[4]]))).toBe("2 4 4 5");
});

test("every order agrees with plain recursion, under every option", () => {
  const options = fc.record({
    maxDepth: fc.option(fc.nat(4), { nil: undefined }),
    reverse: fc.boolean(),
    descend: fc.constantFrom(undefined, (node) => node.value % 3 !== 1),
  });
  fc.assert(
    fc.property(forests(), options, (text, options) => {
      const { maxDepth = Infinity, reverse, descend = () => true } = options;
      const roots = forest(text);
      const turned = (nodes) => (reverse ? nodes.toReversed() : nodes);
      const [pre, post, rows, events] = [[], [], [], []];
      const visit = (node, depth) => {
        pre.push(node);
        (rows[depth] ??= []).push(node);
        events.push(`+${node.value}@${depth}`);
        if (depth < maxDepth && descend(node))
          turned(kids(node)).forEach((c) => visit(c, depth + 1));
        post.push(node);
        events.push(`-${node.value}@${depth}`);
      };
      turned(roots).forEach((root) => visit(root, 0));

      expect(values(preOrder(roots, options))).toBe(values(pre));
      expect(values(postOrder(roots, options))).toBe(values(post));
      expect(values(bfs(roots, options))).toBe(values(rows.flat()));
      expect([...levels(roots, options)].map(values)).toEqual(rows.map(values));
      const walked = [];
      const log = (sign) => (node, depth) => walked.push(`${sign}${node.value}@${depth}`);
      walk(roots, { enter: log("+"), leave: log("-") }, options);
      expect(walked).toEqual(events);
      if (reverse) return;
      for (const [order, nodes] of Object.entries({ pre, post, bfs: rows.flat() })) {
        const under = new Set(roots[0].firstChild ? preOrder(roots[0]) : [roots[0]]);
        expect(values(traverse(roots[0], kids, { ...options, order }))).toBe(
          values(nodes.filter((node) => under.has(node))),
        );
      }
    }),
  );
});

test("inOrder agrees with plain recursion", () => {
  const naive = (node) => {
    const [first = [], ...rest] = kids(node).map(naive);
    return [...first, node, ...rest.flat()];
  };
  fc.assert(
    fc.property(forests().map(forest), (roots) => {
      expect(values(inOrder(roots))).toBe(values(roots.flatMap(naive)));
    }),
  );
});

test.each([preOrder, bfs])("%o asks descend after the visit, and no sooner", (traversal) => {
  const log = [];
  const descend = (node) => log.push(`?${node.value}`);
  for (const node of traversal(tree("r(a,b)"), { descend })) {
    log.push(node.value);
    if (node.value === "a") break;
  }
  expect(log).toEqual(["r", "?r", "a"]);
});

test("levels hands out arrays that are the caller's to change", () => {
  const seen = [];
  for (const level of levels(tree(SAMPLE))) seen.push(values(level.splice(0)));
  expect(seen).toEqual(["1", "2 3", "4 5 6"]);
});

test.each([-1, 1.5, NaN, "1", null])("a maxDepth of %o is invalid", (maxDepth) => {
  expectRefusal(() => [...preOrder(tree("r"), { maxDepth })], "invalid", "maxDepth");
});

describe("walk", () => {
  function events(signals) {
    const log = [];
    const visit = (sign) => (node) => {
      log.push(sign + node.value);
      return signals[sign + node.value];
    };
    walk(forest("r(a(b),c),s"), { enter: visit("+"), leave: visit("-") });
    return log.join(" ");
  }

  test.each([
    [{ "+a": SKIP_CHILDREN }, "+r +a -a +c -c -r +s -s"],
    [{ "+b": STOP }, "+r +a +b"],
    [{ "-a": STOP }, "+r +a +b -b -a"],
    [{ "+r": false, "+a": Symbol(), "-b": SKIP_CHILDREN }, "+r +a +b -b -a +c -c -r +s -s"],
  ])("returning %o gives %s", (signals, expected) => expect(events(signals)).toBe(expected));

  test("calls a visitor's methods on it", () => {
    const visitor = new (class {
      left = [];
      leave(node) {
        this.left.push(node);
      }
    })();
    walk(tree("r(a)"), visitor);
    expect(values(visitor.left)).toBe("a r");
  });

  test.each([[undefined], [null], [{ enter: 1 }], [{ leave: "x" }]])("refuses %o", (visitor) => {
    expectRefusal(() => walk(tree("r"), visitor), "invalid", "must be a function");
  });
});

describe("traverse", () => {
  test.each([
    ["pre", [1, 2, 4], [1, 2]],
    ["bfs", [1, 2, 3], [1]],
  ])("in %s order asks only for the children it needs", (order, items, expanded) => {
    const asked = [];
    const doubles = (n) => (asked.push(n), [2 * n, null, 2 * n + 1]);
    const [a, b, c] = traverse(1, doubles, { order });
    expect([[a, b, c], asked]).toEqual([items, expanded]);
  });

  test.each(["pre", "post", "bfs"])("in %s order passes over null, but not 0 or ''", (order) => {
    const items = traverse("r", (item) => (item === "r" ? [null, 0, undefined, ""] : null), {
      order,
    });
    expect([...items].filter((item) => item !== "r")).toEqual([0, ""]);
  });

  const EDITS = {
    "splices it out": (list, at) => list.splice(at, 1),
    "replaces it": (list, at) => list.splice(at, 1, "new"),
    "replaces it by two": (list, at) => list.splice(at, 1, "new", "newer"),
    "splices out what came before": (list, at) => list.splice(0, at),
    "inserts before it": (list, at) => list.splice(at, 0, "new"),
    "splices it out, and appends": (list, at) => list.splice(at, 1) && list.push(null),
  };

  test.each(Object.entries(EDITS))("meets each item once if the visit of b %s", (_, edit) => {
    for (const order of ["pre", "post", "bfs"]) {
      const list = [..."abcd"];
      const seen = [];
      for (const item of traverse("r", (item) => (item === "r" ? list : null), { order })) {
        if (item === "b") edit(list, 1);
        if (item !== "r") seen.push(item);
      }
      expect(seen.join("")).toBe("abcd");
    }
  });

  test("goes on after an item and the next are spliced out, and meets what is appended", () => {
    const list = [..."abcd"];
    const seen = [];
    for (const item of traverse("r", (item) => (item === "r" ? list : null))) {
      if (item === "b") list.splice(1, 2);
      if (item === "d") list.push("e");
      seen.push(item);
    }
    expect(seen.join("")).toBe("rabde");
  });

  test("reads endless children lazily, and closes them", () => {
    const source = naturals();
    const [top, first, second] = traverse(-1, (n) => (n < 0 ? source : undefined));
    expect([top, first, second, source.next().done]).toEqual([-1, 0, 1, true]);
  });

  test("refuses what is no list, and an unknown order", () => {
    expectRefusal(() => [...traverse(1, () => "ab")], "invalid", '"ab"');
    expectRefusal(() => [...traverse(1, async () => [])], "invalid", "unfoldAsync");
    expectRefusal(() => [...traverse(1, () => [], { order: "in" })], "invalid", '"in"', '"bfs"');
  });
});
