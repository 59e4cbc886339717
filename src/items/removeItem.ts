import type { Ids } from "../plain/ids.js";
import { Draft } from "./Draft.js";
import { carryOut, planRemoval } from "./removal.js";
import { shapeOf, type ShapeOptions } from "./shape.js";
import type {
  ComputedId,
  EditedList,
  IdName,
  IdOf,
  IdOrTest,
  ItemOptions,
  ItemTest,
  ListName,
} from "./types.js";

/**
 * New roots without the items that have these ids or pass this test, and without their subtrees. If
 * nothing matches, `items` comes back. O(n).
 *
 * Several ids come as an array, a `Set` or an iterator. No test runs inside a match. A list that
 * loses its last item stays as `[]`.
 *
 * @throws `invalid` and `cycle`, as {@link updateItem} does.
 */
export function removeItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
  Entry = T,
>(
  items: EditedList<T, Entry>,
  idsOrTest: IdOrTest<Ids<IdOf<T, K, I>>, T, K>,
  options?: ItemOptions<I, K>,
): Entry[];
/** The same, where the option `id` is a function of the item. */
export function removeItem<T extends object, Id, K extends ListName<T> = "children", Entry = T>(
  items: EditedList<T, Entry>,
  idsOrTest: Ids<Id> | ItemTest<T, K>,
  options: ComputedId<T, K, Id>,
): Entry[];
export function removeItem(
  items: readonly object[],
  idsOrTest: unknown,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  const draft = new Draft(items, shape);
  carryOut(planRemoval(draft, idsOrTest, shape));
  return draft.roots;
}
