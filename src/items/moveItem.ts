import { isItem } from "../plain/entries.js";
import type { Ids } from "../plain/ids.js";
import { adjoin, fillGap, insideMoved, type Place } from "../plain/place.js";
import { Draft } from "./Draft.js";
import { findGap } from "./gap.js";
import { carryOut, planRemoval } from "./removal.js";
import { itemAt } from "./scan.js";
import { mention, shapeOf, type ShapeOptions } from "./shape.js";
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
 * New roots in which the items that have these ids or pass this test stand at `place`, with their
 * subtrees. If nothing matches, or they are there already, `items` comes back. O(n).
 *
 * Several ids come as an array, a `Set` or an iterator. The items keep the order that they had in
 * the tree. One that is inside another stays inside it, and is not tested. If the place is beside
 * one of the moved items, they all gather there.
 *
 * @throws `cycle` if the place is inside a moved item; `invalid` if it is not there or its `index`
 * is out of range; and both as {@link updateItem} does.
 * @example
 * moveItem(files, [4, 7], { after: 2 });
 */
export function moveItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
  Entry = T,
>(
  items: EditedList<T, Entry>,
  idsOrTest: IdOrTest<Ids<IdOf<T, K, I>>, T, K>,
  place: NoInfer<Place<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K>,
): Entry[];
/** The same, where the option `id` is a function of the item. */
export function moveItem<T extends object, Id, K extends ListName<T> = "children", Entry = T>(
  items: EditedList<T, Entry>,
  idsOrTest: Ids<Id> | ItemTest<T, K>,
  place: Place<Id>,
  options: ComputedId<T, K, Id>,
): Entry[];
export function moveItem(
  items: readonly object[],
  idsOrTest: unknown,
  place: Place<unknown>,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  const draft = new Draft(items, shape);
  const removal = planRemoval(draft, idsOrTest, shape);
  const { items: moved, indexes } = removal;
  if (moved.length === 0) return items;
  // The draft still has every item where it was, and its lists are the keys of `indexes`.
  const { path, depth, list, index } = findGap(draft.roots, place, shape, indexes);
  for (let above = 0; above < depth; above++) {
    const isMoved = indexes.get(path.lists[above]!)?.has(path.indexes[above]!);
    if (isMoved) throw insideMoved(mention(itemAt(path, above), shape));
  }
  const leaving = [...(indexes.get(list) ?? [])];
  if (leaving.length === moved.length && adjoin(list, leaving, index, isItem)) return items;
  const target = draft.listAt(path, depth);
  carryOut(removal);
  fillGap(target, index - leaving.filter((at) => at < index).length, moved);
  return draft.roots;
}
