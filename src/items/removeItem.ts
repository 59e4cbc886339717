import { Draft } from "./Draft.js";
import { locateOutermost } from "./locate.js";
import { shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, Ids, ItemOptions, ListName } from "./types.js";

/**
 * New roots without the items that have these ids, or their subtrees. A list that loses its last
 * item stays as `[]`. If no item has one of the ids, `items` comes back. O(n).
 *
 * @throws as `updateItem` does.
 */
export function removeItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(items: readonly T[], idOrIds: NoInfer<Ids<IdOf<T, K, I>>>, options?: ItemOptions<I, K>): T[];
export function removeItem<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  idOrIds: Ids<Id>,
  options: ComputedId<T, K, Id>,
): T[];
export function removeItem(
  items: readonly object[],
  idOrIds: unknown,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  const found = locateOutermost(items, idOrIds, shape);
  if (found.length === 0) return items;
  const draft = new Draft(items, shape);
  draft.remove(found);
  return draft.roots;
}
