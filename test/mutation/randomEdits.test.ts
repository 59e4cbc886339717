// Random edits, mirrored on the naive model: each node is { value, kids: [...] }.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as tw from "../../src/index.js";
import { all, expectRefusal, forest, forests, kids, show } from "../support/trees.js";

class Model {
  twins = new Map();

  constructor(nodes) {
    for (const node of nodes.toReversed()) this.add(node, kids(node).map(this.of));
  }

  of = (node) => this.twins.get(node);
  add = (node, kids = []) => this.twins.set(node, { value: node.value, kids }).get(node);
  parent = (twin) => [...this.twins.values()].find((other) => other.kids.includes(twin));
  subtree = (twin) => [twin, ...twin.kids.flatMap(this.subtree)];
  show = (twin) => twin.value + (twin.kids.length > 0 ? `(${twin.kids.map(this.show)})` : "");

  swap(twin, heirs) {
    const parent = this.parent(twin);
    if (parent) parent.kids = parent.kids.flatMap((kid) => (kid === twin ? heirs : [kid]));
  }

  /** Returns an error code, or takes `twins` from their parents and calls `place`. */
  move(parent, twins, place) {
    if (!parent) return "no-parent";
    if (twins.some((twin) => this.subtree(twin).includes(parent))) return "cycle";
    for (const twin of twins) this.swap(twin, []);
    place();
  }

  beside = (a, b, heirs) =>
    a === b ? undefined : this.move(this.parent(a), [b], () => this.swap(a, heirs));
}

const matches = (n) => (item) => item.value % 4 === n % 4;
const byRemainder = (x, y) => (x.value % 3) - (y.value % 3);

// For each edit: its arguments after the first node, and the same edit on the model.
const EDITS = {
  appendChild: [({ b }) => [b], (m, { a, b }) => m.move(a, [b], () => a.kids.push(b))],
  prependChild: [({ b }) => [b], (m, { a, b }) => m.move(a, [b], () => a.kids.unshift(b))],
  insertBefore: [({ b }) => [b], (m, { a, b }) => m.beside(a, b, [b, a])],
  insertAfter: [({ b }) => [b], (m, { a, b }) => m.beside(a, b, [a, b])],
  replace: [({ b }) => [b], (m, { a, b }) => m.beside(a, b, [b])],
  insertChildAt: [
    ({ b, n }) => [n % 4, b],
    (m, { a, b, n }) => {
      const fits = n % 4 <= a.kids.filter((kid) => kid !== b).length;
      if (!fits && !m.subtree(b).includes(a)) return "invalid";
      return m.move(a, [b], () => a.kids.splice(n % 4, 0, b));
    },
  ],
  appendChildren: [
    ({ b, c }) => [[b, c]],
    (m, { a, b, c }) => (b === c ? "invalid" : m.move(a, [b, c], () => a.kids.push(b, c))),
  ],
  setChildren: [
    ({ b, c }) => [[b, c]],
    (m, { a, b, c }) => (b === c ? "invalid" : m.move(a, [b, c], () => (a.kids = [b, c]))),
  ],
  remove: [() => [], (m, { a }) => m.swap(a, [])],
  removeChildren: [() => [], (m, { a }) => void (a.kids = [])],
  spliceUp: [() => [], (m, { a }) => m.swap(a, a.kids.splice(0))],
  prune: [
    ({ n }) => [matches(n)],
    (m, { a, n }) => {
      const cut = (twin) => (matches(n)(twin) ? m.swap(twin, []) : twin.kids.forEach(cut));
      cut(a);
    },
  ],
  skip: [
    ({ n }) => [matches(n)],
    (m, { a, n }) => {
      for (const twin of m.subtree(a).reverse().filter(matches(n)))
        m.swap(twin, twin.kids.splice(0));
    },
  ],
  sortChildren: [() => [byRemainder], (m, { a }) => void a.kids.sort(byRemainder)],
  sortTree: [
    () => [byRemainder],
    (m, { a }) => m.subtree(a).forEach((t) => t.kids.sort(byRemainder)),
  ],
};

test("random edits agree with the model, and keep every link sound", () => {
  const name = fc.constantFrom("addChild", "wrap", ...Object.keys(EDITS));
  const edits = fc.array(fc.tuple(name, fc.nat(), fc.nat(), fc.nat(), fc.nat(99)), {
    maxLength: 40,
    size: "max",
  });
  fc.assert(
    fc.property(forests({ maxLength: 15 }), edits, (text, script) => {
      const nodes = all(forest(text));
      const model = new Model(nodes);
      for (const [name, ...picks] of script) {
        const [a, b, c] = picks.map((pick) => nodes[pick % nodes.length]);
        const n = picks[3];
        if (name === "addChild" || name === "wrap") {
          nodes.push(tw[name](a, n));
          const twin = model.add(nodes.at(-1));
          if (name === "wrap") model.swap(model.of(a), [twin]);
          if (name === "wrap") twin.kids.push(model.of(a));
          else model.of(a).kids.push(twin);
        } else {
          const [toArguments, mirror] = EDITS[name];
          const code = mirror(model, { a: model.of(a), b: model.of(b), c: model.of(c), n });
          const edit = () => tw[name](a, ...toArguments({ b, c, n }));
          if (code) expectRefusal(edit, code);
          else edit();
        }
        const modelRoots = nodes.map(model.of).filter((twin) => !model.parent(twin));
        expect(show(nodes.filter((node) => node.isRoot))).toBe(modelRoots.map(model.show).join());
      }
    }),
  );
});

test("edits take the outermost of overlapping roots", () => {
  fc.assert(
    fc.property(forests(), fc.array(fc.nat()), (text, picks) => {
      const nodes = all(forest(text));
      const roots = picks.map((pick) => nodes[pick % nodes.length]);
      const isInner = (node) => roots.some((root) => root !== node && all(root).includes(node));
      const outermost = [...new Set(roots)].filter((root) => !isInner(root));
      expect(show(tw.prune(roots, () => false))).toBe(show(outermost));
    }),
  );
});
