import { addChild, TreeNode } from "../../src/index.js";

export const N = 1_000_000;

/** N nodes with the values 0 to N - 1, which is also their pre-order. */
function build(parentOf) {
  const nodes = [new TreeNode(0)];
  for (let n = 1; n < N; n++) nodes.push(addChild(nodes[parentOf(n)], n));
  return { root: nodes[0], last: nodes[N - 1], nodes };
}

const shape = (name, parentOf, facts) => ({
  name,
  parentOf,
  make: () => build(parentOf),
  ...facts,
});

export const chain = shape("chain", (n) => n - 1, { height: N - 1, leafCount: 1, width: 1 });
export const star = shape("star", () => 0, { height: 1, leafCount: N - 1, width: N - 1 });
/** A spine of the even values, each with one leaf. */
export const comb = shape("comb", (n) => n - 2 + (n % 2), {});

export function count(items) {
  let total = 0;
  for (const iterator = items[Symbol.iterator](); !iterator.next().done;) total++;
  return total;
}
