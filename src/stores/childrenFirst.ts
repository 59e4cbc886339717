import type { Addition } from "./plan.js";
import type { Key, Store } from "./store.js";

/** The new records, each after those that it lists, and otherwise in the order given. */
export function childrenFirst(store: Store, added: readonly Addition[]): Addition[] {
  const waiting = new Map<Key, Addition>(added.map((addition) => [addition.key, addition]));
  const ordered: Addition[] = [];
  for (const top of waiting.values()) {
    const subtree = [top];
    for (const { key, record } of subtree) {
      waiting.delete(key);
      const list = (store.readList(record) ?? []) as unknown[];
      // The subtree is reversed below, and siblings are to keep their order.
      for (const id of [...list].reverse()) {
        const child = waiting.get(store.keyOf(id));
        if (child) subtree.push(child);
      }
    }
    for (const addition of subtree.reverse()) ordered.push(addition);
  }
  return ordered;
}
