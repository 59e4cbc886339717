import { checkList } from "../checks.js";
import { foldItems } from "./foldItems.js";
import { requireId, shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, ItemOptions, ListName } from "./types.js";

/** The state of a checkbox, as `aria-checked` takes it. */
export type CheckState = boolean | "mixed";

/**
 * The state of every item's checkbox, by id and in pre-order. An id in `checked` covers its item's
 * whole subtree, and an item whose children differ is `"mixed"`. O(n + checked).
 *
 * @throws `invalid` for an item without an id; and as `findItem` does.
 */
export function checkStates<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: readonly T[],
  checked: NoInfer<Iterable<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K>,
): Map<IdOf<T, K, I>, CheckState>;
export function checkStates<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  checked: Iterable<Id>,
  options: ComputedId<T, K, Id>,
): Map<Id, CheckState>;
export function checkStates(
  items: unknown,
  checked: Iterable<unknown>,
  options?: ShapeOptions,
): Map<unknown, CheckState> {
  checkList("checked", checked);
  const shape = shapeOf(options);
  const checkedIds = new Set(checked);
  const states = new Map<unknown, CheckState>();
  const coveredAtDepth: boolean[] = [];
  foldItems<CheckState>(items, shape, {
    enter(item, depth) {
      const id = requireId(item, shape);
      const isCovered = (depth > 0 && coveredAtDepth[depth - 1]!) || checkedIds.has(id);
      coveredAtDepth[depth] = isCovered;
      states.set(id, isCovered);
      return true;
    },
    leave(item, below, depth) {
      if (!below?.length) return coveredAtDepth[depth]!;
      const state = below.every((other) => other === below[0]) ? below[0]! : "mixed";
      if (state !== coveredAtDepth[depth]) states.set(shape.idOf(item), state);
      return state;
    },
  });
  return states;
}
