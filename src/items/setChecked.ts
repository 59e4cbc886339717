import { checkChoice, checkFunction, checkList } from "../checks.js";
import { scan } from "./scan.js";
import { listOf, requireId, shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, ItemOptions, ItemTest, ListName } from "./types.js";

interface Disabled<Test> {
  /** A truthy answer keeps the item and its subtree as they are. */
  disabled?: NoInfer<Test> | undefined;
}

/** What an item hands down to its children. */
interface Inherited {
  readonly wasChecked: boolean;
  readonly isTargeted: boolean;
  readonly isDisabled: boolean;
}

const ABOVE_THE_ROOTS: Inherited = { wasChecked: false, isTargeted: false, isDisabled: false };

/**
 * The checked ids after the item `id` is turned on or off with its subtree, as a new set. It holds
 * the ids of leaves, and those of `checked` that are not in the tree. O(n + checked).
 *
 * @throws as `checkStates` does.
 * @example
 * setChecked(files, checked, id, states.get(id) !== true);
 */
export function setChecked<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: readonly T[],
  checked: NoInfer<Iterable<IdOf<T, K, I>>>,
  id: NoInfer<IdOf<T, K, I>>,
  on: boolean,
  options?: ItemOptions<I, K> & Disabled<ItemTest<T, K>>,
): Set<IdOf<T, K, I>>;
export function setChecked<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  checked: Iterable<Id>,
  id: Id,
  on: boolean,
  options: ComputedId<T, K, Id> & Disabled<ItemTest<T, K>>,
): Set<Id>;
export function setChecked(
  items: unknown,
  checked: Iterable<unknown>,
  id: unknown,
  on: boolean,
  options?: ShapeOptions & Disabled<(item: never) => unknown>,
): Set<unknown> {
  checkList("checked", checked);
  checkChoice("on", on, [true, false]);
  const shape = shapeOf(options);
  const disabled = options?.disabled;
  if (disabled) checkFunction("disabled", disabled);
  const result = new Set(checked);
  const unmet = new Set([id]);
  const handedDown = [ABOVE_THE_ROOTS];
  scan(items, shape, (item, depth) => {
    const own = requireId(item, shape);
    const above = handedDown[depth]!;
    const wasChecked = above.wasChecked || result.has(own);
    const isTargeted = unmet.delete(own) || above.isTargeted;
    const isDisabled = above.isDisabled || !!disabled?.(item as never);
    const isLeaf = !listOf(item, shape)?.length;
    if (!isLeaf) handedDown[depth + 1] = { wasChecked, isTargeted, isDisabled };
    if (isLeaf && (isTargeted && !isDisabled ? on : wasChecked)) result.add(own);
    else if (wasChecked) result.delete(own);
    return "descend";
  });
  return result;
}
