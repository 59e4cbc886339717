import {
  belowAt,
  type Branches,
  findBranch,
  matchLength,
  NO_VALUE,
  STRIDE,
  textAt,
  valueAt,
} from "./branches.js";

/** The value of `key`. */
export function lookUp<V>(top: Branches<V>, key: string): V | typeof NO_VALUE {
  let node = top;
  let at = 0;
  for (let start = 0; start < key.length;) {
    const below = belowAt(node, at);
    if (below === null) return NO_VALUE;
    node = below;
    at = findBranch(node, key.charCodeAt(start));
    if (at < 0) return NO_VALUE;
    const text = textAt(node, at);
    if (text.length > 1 && matchLength(text, key, start) < text.length) return NO_VALUE;
    start += text.length;
  }
  return valueAt(node, at);
}

/** The entry with the longest key that `text` starts with. */
export function longestPrefix<V>(top: Branches<V>, text: string): [string, V] | undefined {
  let longest: [string, V] | undefined;
  let node: Branches<V> | null = top;
  for (let at = 0, end = 0; node && at >= 0 && text.startsWith(textAt(node, at), end);) {
    end += textAt(node, at).length;
    const value = valueAt(node, at);
    if (value !== NO_VALUE) longest = [text.slice(0, end), value];
    node = end < text.length ? belowAt(node, at) : null;
    if (node) at = findBranch(node, text.charCodeAt(end));
  }
  return longest;
}

/** The branches of one node that are still to come, and the text that leads to the node. */
interface Pending<V> {
  readonly node: Branches<V>;
  readonly lead: string;
  at: number;
}

/** Yields the entries in order, from the key `first` on. Good until a key is added or deleted. */
export function* entriesFrom<V>(top: Branches<V>, first: string): Generator<[string, V]> {
  const stack = seek(top, first);
  for (let pending = stack.at(-1); pending; pending = stack.at(-1)) {
    const { node, at } = pending;
    if (at === node.length) {
      stack.pop();
      continue;
    }
    pending.at += STRIDE;
    const key = pending.lead + textAt(node, at);
    const value = valueAt(node, at);
    const below = belowAt(node, at);
    if (below) stack.push({ node: below, lead: key, at: 0 });
    if (value !== NO_VALUE) yield [key, value];
  }
}

/** The stack that `entriesFrom` would have just before it reached `first`. */
function seek<V>(top: Branches<V>, first: string): Pending<V>[] {
  const stack: Pending<V>[] = [{ node: top, lead: "", at: 0 }];
  for (let pending = stack[0]!; ;) {
    const { node, at, lead } = pending;
    const text = textAt(node, at);
    const end = lead.length + text.length;
    if (text >= first.slice(lead.length, end + 1)) return stack;
    pending.at += STRIDE;
    const below = belowAt(node, at);
    if (!below || !first.startsWith(text, lead.length)) return stack;
    const found = findBranch(below, first.charCodeAt(end));
    pending = { node: below, lead: lead + text, at: found < 0 ? ~found : found };
    stack.push(pending);
    if (found < 0) return stack;
  }
}
