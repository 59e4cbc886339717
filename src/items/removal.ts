import { idsIn } from "../plain/ids.js";
import type { Draft } from "./Draft.js";
import { checkSomeId, isTest } from "./locate.js";
import { scan } from "./scan.js";
import type { Item, Shape } from "./shape.js";

/** What is to leave a draft. It goes by position, since one object may stand in several. */
export interface Removal {
  /** In pre-order. */
  readonly items: Item[];
  /** The indexes that are to go, rising, for each of the draft's lists that has any. */
  readonly indexes: Map<readonly Item[], Set<number>>;
}

/** Finds the items that have these ids or pass this test, except those inside another of them. */
export function planRemoval(draft: Draft, wanted: unknown, shape: Shape): Removal {
  const { roots } = draft;
  const ids = isTest(roots, wanted, shape) ? undefined : idsIn(wanted);
  const removal: Removal = { items: [], indexes: new Map() };
  let sharedDepth = 0;
  scan(roots, shape, (item, depth, path) => {
    sharedDepth = Math.min(sharedDepth, depth);
    const isMatch = ids ? ids.delete(shape.idOf(item)) : (wanted as (item: Item) => unknown)(item);
    if (!isMatch) return "descend";
    const list = draft.listAt(path, depth, sharedDepth);
    sharedDepth = depth;
    removal.items.push(item);
    removal.indexes.set(
      list,
      (removal.indexes.get(list) ?? new Set<number>()).add(path.indexes[depth]!),
    );
    return ids?.size === 0 ? "stop" : "skip";
  });
  if (ids && removal.items.length === 0) checkSomeId(roots, shape);
  return removal;
}

/** Takes the items out of their lists. */
export function carryOut({ indexes }: Removal): void {
  for (const [list, leaving] of indexes as Map<Item[], Set<number>>) {
    let kept = 0;
    for (let index = 0; index < list.length; index++) {
      // Unlike an assignment, this leaves a hole a hole.
      if (!leaving.has(index)) list.copyWithin(kept++, index, index + 1);
    }
    list.length = kept;
  }
}
