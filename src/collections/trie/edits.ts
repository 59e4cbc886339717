// The trie's top node has one branch, with no text: it holds the empty key and all the rest.
import {
  belowAt,
  type Branches,
  findBranch,
  matchLength,
  NO_VALUE,
  putBranch,
  STRIDE,
  textAt,
  valueAt,
  withBranch,
} from "./branches.js";

/** Stores a value, and says whether the key was new. */
export function insert<V>(top: Branches<V>, key: string, value: V): boolean {
  for (let node = top, at = 0, start = 0; ;) {
    const text = textAt(node, at);
    const shared = matchLength(text, key, start);
    if (shared < text.length) {
      const rest = [text.slice(shared), valueAt(node, at), belowAt(node, at)];
      putBranch(node, at, text.slice(0, shared), NO_VALUE, rest);
    }
    start += shared;
    const below = belowAt(node, at);
    const old = valueAt(node, at);
    if (start === key.length) {
      putBranch(node, at, textAt(node, at), value, below);
      return old === NO_VALUE;
    }
    const next = below === null ? -1 : findBranch(below, key.charCodeAt(start));
    if (next < 0) {
      putBranch(node, at, textAt(node, at), old, withBranch(below, ~next, key.slice(start), value));
      return true;
    }
    node = below!;
    at = next;
  }
}

/** Deletes a key, and says whether it was there. */
export function remove<V>(top: Branches<V>, key: string): boolean {
  let [parent, parentAt, node, at] = [top, 0, top, 0];
  for (let start = 0; start < key.length; start += textAt(node, at).length) {
    const below = belowAt(node, at);
    const next = below === null ? -1 : findBranch(below, key.charCodeAt(start));
    if (next < 0 || !key.startsWith(textAt(below!, next), start)) return false;
    [parent, parentAt, node, at] = [node, at, below!, next];
  }
  if (valueAt(node, at) === NO_VALUE) return false;
  putBranch(node, at, textAt(node, at), NO_VALUE, belowAt(node, at));
  if (node !== top && belowAt(node, at) === null) {
    node.splice(at, STRIDE);
    if (node.length === 0)
      putBranch(parent, parentAt, textAt(parent, parentAt), valueAt(parent, parentAt), null);
    [node, at] = [parent, parentAt];
  }
  if (node !== top) joinLoneChild(node, at);
  return true;
}

/** Keeps paths compressed: a branch without a value must fork. */
function joinLoneChild<V>(node: Branches<V>, at: number): void {
  const below = belowAt(node, at);
  if (valueAt(node, at) !== NO_VALUE || below?.length !== STRIDE) return;
  putBranch(node, at, textAt(node, at) + textAt(below, 0), valueAt(below, 0), belowAt(below, 0));
}
