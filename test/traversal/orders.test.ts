import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { expectRefusal, forest, forests, kids, named, tree, values } from "../support/trees.js";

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
