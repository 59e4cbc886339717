import { Draft } from "./Draft.js";
import { carryOut, planRemoval } from "./removal.js";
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
  const draft = new Draft(items, shape);
  carryOut(planRemoval(draft, idOrIds, shape));
  return draft.roots;
}
