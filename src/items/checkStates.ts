import type { ItemList } from "../plain/entries.js";
import { checkList } from "../support/checks.js";
import { foldItems } from "./foldItems.js";
import { checkSomeId } from "./locate.js";
import { readingShapeOf } from "./readingShape.js";
import type { Item, ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, ItemOptions, ListName, Reading } from "./types.js";

/** The state of a checkbox, as `aria-checked` takes it. */
export type CheckState = boolean | "mixed";

/**
 * The state of every item's checkbox, by id and in pre-order. O(n + checked).
 *
 * An id in `checked` covers its item's whole subtree, so it must not hold the ids of mixed parents.
 * An item whose children differ is `"mixed"`. An item without an id has no checkbox, and only its
 * children count in its parent's.
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 */
export function checkStates<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: ItemList<T>,
  checked: NoInfer<Iterable<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K> & Reading<T, K>,
): Map<IdOf<T, K, I>, CheckState>;
/** The same, where the option `id` is a function of the item. */
export function checkStates<T extends object, Id, K extends ListName<T> = "children">(
  items: ItemList<T>,
  checked: Iterable<Id>,
  options: ComputedId<T, K, Id> & Reading<T, K>,
): Map<Id, CheckState>;
export function checkStates(
  items: unknown,
  checked: Iterable<unknown>,
  options?: ShapeOptions,
): Map<unknown, CheckState> {
  checkList("checked", checked);
  const shape = readingShapeOf(options);
  const checkedIds = new Set(checked);
  checkedIds.delete(undefined);
  const states = new Map<unknown, CheckState>();
  const coveredAtDepth: boolean[] = [];
  const enter = (item: Item, depth: number): boolean => {
    const id = shape.idOf(item);
    const isCovered = (depth > 0 && coveredAtDepth[depth - 1]!) || checkedIds.has(id);
    coveredAtDepth[depth] = isCovered;
    if (id !== undefined) states.set(id, isCovered);
    return true;
  };
  const leave = (item: Item, below: Result[] | undefined, depth: number): Result => {
    const id = shape.idOf(item);
    const state = below?.reduce(combine, undefined);
    if (id === undefined) return state;
    if (state === undefined) return coveredAtDepth[depth];
    if (state !== coveredAtDepth[depth]) states.set(id, state);
    return state;
  };
  foldItems(items, shape, leave, enter);
  if (states.size === 0) checkSomeId(items, shape);
  return states;
}

/** The state of a subtree, or undefined if it has no checkbox. */
type Result = CheckState | undefined;

function combine(a: Result, b: Result): Result {
  if (a === undefined || b === undefined) return a ?? b;
  return a === b ? a : "mixed";
}
