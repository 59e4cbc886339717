import type { Draft } from "./Draft.js";
import { checkSomeId } from "./locate.js";
import { scan } from "./scan.js";
import type { Item, Shape } from "./shape.js";

/** Items that are to leave a draft, in pre-order, and the draft's lists that hold them. */
export interface Removal {
  readonly items: Set<Item>;
  readonly lists: Set<Item[]>;
}

/** Finds the items with these ids, except those that lie inside another of them. */
export function planRemoval(draft: Draft, idOrIds: unknown, shape: Shape): Removal {
  const wanted = new Set(Array.isArray(idOrIds) || idOrIds instanceof Set ? idOrIds : [idOrIds]);
  wanted.delete(undefined);
  const removal: Removal = { items: new Set(), lists: new Set() };
  scan(draft.roots, shape, (item, depth, path) => {
    if (!wanted.delete(shape.idOf(item))) return "descend";
    removal.items.add(item);
    removal.lists.add(draft.listAt(path, depth));
    return wanted.size > 0 ? "skip" : "stop";
  });
  if (removal.items.size === 0) checkSomeId(draft.roots, shape);
  return removal;
}

/** Takes the items out of their lists. */
export function carryOut({ items, lists }: Removal): void {
  for (const list of lists) {
    let kept = 0;
    for (const item of list) if (!items.has(item)) list[kept++] = item;
    list.length = kept;
  }
}
