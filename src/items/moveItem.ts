import { TreeError } from "../errors.js";
import { Draft } from "./Draft.js";
import { fillGap, findGap, type Place } from "./place.js";
import { carryOut, planRemoval } from "./removal.js";
import { itemsOn } from "./scan.js";
import { mention, shapeOf, type ShapeOptions } from "./shape.js";
import type { ComputedId, IdName, IdOf, Ids, ItemOptions, ListName } from "./types.js";

/**
 * New roots with the items that have these ids at `place`, in their tree order and with their
 * subtrees. If no item has one of the ids, or they are there already, `items` comes back. O(n).
 *
 * @throws `cycle` if the place is inside a moved item; `invalid` if it is not there; and as
 * `updateItem` does.
 * @example
 * moveItem(files, [4, 7], { after: 2 });
 */
export function moveItem<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
>(
  items: readonly T[],
  idOrIds: NoInfer<Ids<IdOf<T, K, I>>>,
  place: NoInfer<Place<IdOf<T, K, I>>>,
  options?: ItemOptions<I, K>,
): T[];
export function moveItem<T extends object, Id, K extends ListName<T> = "children">(
  items: readonly T[],
  idOrIds: Ids<Id>,
  place: Place<Id>,
  options: ComputedId<T, K, Id>,
): T[];
export function moveItem(
  items: readonly object[],
  idOrIds: unknown,
  place: Place<unknown>,
  options?: ShapeOptions,
): readonly object[] {
  const shape = shapeOf(options);
  const draft = new Draft(items, shape);
  const removal = planRemoval(draft, idOrIds, shape);
  const moved = [...removal.items];
  if (moved.length === 0) return items;
  const { path, depth, list, index } = findGap(items, place, shape, removal.items);
  const holder = itemsOn(path)
    .slice(0, depth)
    .find((above) => removal.items.has(above));
  if (holder) {
    throw new TreeError(
      "cycle",
      `The place is inside ${mention(holder, shape)}, which is being moved. Choose one outside it.`,
    );
  }
  if (moved.every((item, offset) => item === list[index + offset])) return items;
  const target = draft.listAt(path, depth);
  carryOut(removal);
  fillGap(target, index, moved);
  return draft.roots;
}
