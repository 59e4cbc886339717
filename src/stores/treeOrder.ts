import { type Key, listAt, type Store, TOP } from "./store.js";

/**
 * The keys in pre-order, without those that lie inside another. What the roots do not reach comes
 * after them, in the order of the table. O(n).
 */
export function outermostInOrder(store: Store, keys: ReadonlySet<Key>): Key[] {
  if (keys.size < 2) return [...keys];
  const found: Key[] = [];
  const seen = new Set<Key>();
  for (const start of [TOP, ...store.records.keys()]) {
    if (seen.has(start)) continue;
    const stack: [key: Key, isInside: boolean][] = [[topAbove(store, start), false]];
    for (let frame = stack.pop(); frame; frame = stack.pop()) {
      const [key, isInside] = frame;
      if (seen.has(key)) continue;
      seen.add(key);
      if (keys.has(key) && !isInside) found.push(key);
      for (const id of [...listAt(store, key)].reverse())
        stack.push([store.keyOf(id), isInside || keys.has(key)]);
    }
  }
  return found;
}

/** The highest record above `start`, or the first that the way up meets twice. */
function topAbove({ listings }: Store, start: Key): Key {
  const passed = new Set<Key>();
  let key = start;
  while (listings.has(key) && !passed.has(key)) {
    passed.add(key);
    key = listings.get(key)!.parent;
  }
  return key;
}
