import fc from "fast-check";
import { expect } from "vitest";
import { addChild, TreeError, TreeNode } from "../../src/index.js";

/** The roots of a forest written as `r(a,b(c)),s`. */
export function forest(text) {
  const roots = [];
  const open = [];
  let last;
  for (const token of text.match(/[()]|[^(),]+/g) ?? []) {
    if (token === "(") open.push(last);
    else if (token === ")") open.pop();
    else if (open.length > 0) last = addChild(open.at(-1), token);
    else roots.push((last = new TreeNode(token)));
  }
  return roots;
}

export const tree = (text) => forest(text)[0];

/** A node's children, by its links alone. */
export function kids(node) {
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) found.push(child);
  return found;
}

/** Every node in pre-order, by plain recursion. */
export const all = (roots) => [roots].flat().flatMap((node) => [node, ...all(kids(node))]);

/** The nodes of a written forest, by value. */
export const named = (text) => Object.fromEntries(all(forest(text)).map((n) => [n.value, n]));

/** The inverse of `forest`. It checks every link on the way. */
export function show(roots, label = (value) => String(value)) {
  const write = (node) => label(node.value) + (node.firstChild ? `(${kids(node).map(write)})` : "");
  checkLinks(roots);
  return [roots].flat().map(write).join();
}

export const values = (nodes) => Array.from(nodes, (node) => node.value).join(" ");

/** Throws unless all the links below the roots agree with each other. */
export function checkLinks(roots) {
  const queue = [roots].flat();
  for (const node of queue) {
    const must = (holds, link) => {
      if (!holds) throw new Error(`Wrong ${link} at ${String(node.value)}`);
    };
    let previous = null;
    let count = 0;
    for (let child = node.firstChild; child; child = child.nextSibling) {
      must(child.parent === node, "parent of a child");
      must(child.previousSibling === previous, "previousSibling of a child");
      must(++count <= node.childCount, "childCount");
      queue.push((previous = child));
    }
    must(node.childCount === count, "childCount");
    must(node.lastChild === previous, "lastChild");
    must(node.isLeaf === (count === 0), "isLeaf");
    must(node.isRoot === (node.parent === null), "isRoot");
    must(node.parent || (node.nextSibling === null && node.previousSibling === null), "sibling");
  }
}

/** Asserts that `run` throws a TreeError with this code, and a message that has every part. */
export function expectRefusal(run, code, ...parts) {
  let error;
  try {
    run();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(TreeError);
  expect(error.code).toBe(code);
  for (const part of parts) expect(error.message).toContain(part);
}

/** Written forests of the values 0, 1, 2…, from chains to stars. */
export function forests({ single = false, maxLength = 25 } = {}) {
  const picks = fc.array(fc.tuple(fc.nat(100), fc.boolean()), {
    minLength: 1,
    maxLength,
    size: "max",
  });
  return picks.map((choices) => {
    const nodes = [];
    choices.forEach(([pick, deep], index) => {
      const parent = nodes[deep ? index - 1 : pick % (single ? index : index + 1)];
      nodes.push(parent ? addChild(parent, index) : new TreeNode(index));
    });
    return show(nodes.filter((node) => node.isRoot));
  });
}

export const trees = (options?) => forests({ ...options, single: true });

export function* naturals() {
  for (let n = 0; ; n++) yield n;
}
