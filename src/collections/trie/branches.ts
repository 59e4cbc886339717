// A trie node is one flat array, three slots for each branch that leaves it: the branch's text,
// the value at its end, and the node below. An object for each branch would double that.
// Branches are sorted by their first code unit, in which they all differ.

/** A node: the branches that leave it. A branch is known by the index of its first slot. */
export type Branches<V> = (string | V | typeof NO_VALUE | Branches<V> | null)[];

/** The slots that a branch takes. */
export const STRIDE = 3;

/** In place of a value, where no key ends. Unlike undefined, no user can store it by chance. */
export const NO_VALUE: unique symbol = /* @__PURE__ */ Symbol.for("treewright.noValue");

/** The text along a branch. */
export function textAt<V>(node: Branches<V>, at: number): string {
  return node[at] as string;
}

/** The value of the key that ends with a branch. */
export function valueAt<V>(node: Branches<V>, at: number): V | typeof NO_VALUE {
  return node[at + 1] as V | typeof NO_VALUE;
}

/** The node below a branch, or null. */
export function belowAt<V>(node: Branches<V>, at: number): Branches<V> | null {
  return node[at + 2] as Branches<V> | null;
}

/** Overwrites a branch. */
export function putBranch<V>(
  node: Branches<V>,
  at: number,
  text: string,
  value: V | typeof NO_VALUE,
  below: Branches<V> | null,
): void {
  node[at] = text;
  node[at + 1] = value;
  node[at + 2] = below;
}

/** The branch that starts with `code`, or else the bitwise complement of where it would go. */
export function findBranch<V>(node: Branches<V>, code: number): number {
  let low = 0;
  let high = (node.length / STRIDE) | 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    const first = textAt(node, middle * STRIDE).charCodeAt(0);
    if (first === code) return middle * STRIDE;
    if (first < code) low = middle + 1;
    else high = middle;
  }
  return ~(low * STRIDE);
}

/** How many code units of `text` match `key` from `start` on. */
export function matchLength(text: string, key: string, start: number): number {
  const most = Math.min(text.length, key.length - start);
  let length = 0;
  while (length < most && text.charCodeAt(length) === key.charCodeAt(start + length)) length++;
  return length;
}

/** The node with one more branch. Small nodes are copied, since a grown array keeps spare room. */
export function withBranch<V>(
  node: Branches<V> | null,
  at: number,
  text: string,
  value: V,
): Branches<V> {
  if (node === null) return [text, value, null];
  if (node.length >= 64 * STRIDE) {
    node.splice(at, 0, text, value, null);
    return node;
  }
  const grown: Branches<V> = new Array<null>(node.length + STRIDE);
  for (let slot = 0; slot < node.length; slot++)
    grown[slot < at ? slot : slot + STRIDE] = node[slot] as V;
  putBranch(grown, at, text, value, null);
  return grown;
}
