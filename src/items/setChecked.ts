import type { ItemList } from "../plain/entries.js";
import { type Ids, idsIn } from "../plain/ids.js";
import { checkChoice, checkFunction, checkList } from "../support/checks.js";
import { checkSomeId, isTest } from "./locate.js";
import { readingShapeOf } from "./readingShape.js";
import { scan } from "./scan.js";
import type { Item, Shape, ShapeOptions } from "./shape.js";
import type {
  ComputedId,
  IdName,
  IdOf,
  IdOrTest,
  ItemOptions,
  ItemTest,
  ListName,
  Reading,
} from "./types.js";

interface Disabled<Test> {
  /**
   * A truthy answer keeps the item and its subtree as they are. They still count in the parent's
   * state.
   */
  disabled?: NoInfer<Test> | undefined;
}

/** An item's checkbox before the click. */
interface Box {
  readonly id: unknown;
  readonly wasChecked: boolean;
  readonly isTargeted: boolean;
  readonly isDisabled: boolean;
  /** Whether no checkbox is below it. */
  isLeaf: boolean;
  /** The nearest box above that has an id. */
  readonly owner: Box | undefined;
}

/** Unlike `Exclude`, this is still an id where the items' type is generic. */
type Defined<Id> = Id & (NonNullable<unknown> | null);

/**
 * The checked ids after the items that have these ids or pass this test are turned on or off with
 * their subtrees, as a new set. O(n + checked).
 *
 * - `"toggle"` clears the leaves that it may change if all of those are checked, and otherwise
 *   checks them.
 * - Several ids come as an array, a `Set` or an iterator. One that is not in the tree changes
 *   nothing. No test runs inside a match.
 * - In `checked`, a folder's id stands for everything in it. The result holds the ids of leaves,
 *   and those of `checked` that are not in the tree.
 * - A folder that has no children yet is a leaf, so if it is checked, its children are checked when
 *   they load. If it already had some, the set holds their ids and not the folder's, and later ones
 *   come unchecked.
 * - Pass the whole tree, since a filtered one would lose checks. To check only what a search shows,
 *   pass a `disabled` that is true for the rest.
 *
 * @throws `invalid`, `cycle` and `limit`, as {@link findItem} does.
 * @example
 * setChecked(files, checked, id, "toggle");
 */
export function setChecked<
  T extends object,
  K extends ListName<T> = "children",
  I extends IdName<T, K> = "id",
  Checked extends IdOf<T, K, I> = IdOf<T, K, I>,
>(
  items: ItemList<T>,
  // The second type gives a bare `new Set()` its type.
  checked: Iterable<Checked | NoInfer<IdOf<T, K, I>>>,
  idsOrTest: IdOrTest<Ids<IdOf<T, K, I>>, T, K>,
  on: boolean | "toggle",
  options?: ItemOptions<I, K> & Reading<T, K> & Disabled<ItemTest<T, K>>,
): Set<Defined<IdOf<T, K, I>> | Checked>;
/** The same, where the option `id` is a function of the item. */
export function setChecked<T extends object, Id, K extends ListName<T> = "children">(
  items: ItemList<T>,
  checked: Iterable<Id>,
  idsOrTest: Ids<Id> | ItemTest<T, K>,
  on: boolean | "toggle",
  options: ComputedId<T, K, Id> & Reading<T, K> & Disabled<ItemTest<T, K>>,
): Set<Id>;
export function setChecked(
  items: unknown,
  checked: Iterable<unknown>,
  idsOrTest: unknown,
  on: boolean | "toggle",
  options?: ShapeOptions & Disabled<(item: never) => unknown>,
): Set<unknown> {
  checkList("checked", checked);
  checkChoice("on", on, [true, false, "toggle"]);
  const shape = readingShapeOf(options);
  const disabled = options?.disabled;
  if (disabled) checkFunction("disabled", disabled);
  const result = new Set(checked);
  const boxes = affectedBoxes(items, shape, result, targetTest(idsOrTest, items, shape), disabled);
  const mayChange = (box: Box): boolean => box.isLeaf && box.isTargeted && !box.isDisabled;
  const changing = boxes.filter(mayChange);
  const turnsOn = on === "toggle" ? changing.some((box) => !box.wasChecked) : on;
  for (const box of boxes) {
    if (box.isLeaf && (mayChange(box) ? turnsOn : box.wasChecked)) result.add(box.id);
    else result.delete(box.id);
  }
  // An id that stands twice must not come back through its other place.
  for (const { id } of changing) {
    if (turnsOn) result.add(id);
    else result.delete(id);
  }
  return result;
}

function targetTest(idsOrTest: unknown, items: unknown, shape: Shape): (item: Item) => unknown {
  if (isTest(items, idsOrTest, shape)) return idsOrTest as (item: Item) => unknown;
  checkSomeId(items, shape);
  const unmet = idsIn(idsOrTest);
  // An array may itself be an item's id.
  if (idsOrTest !== undefined) unmet.add(idsOrTest);
  return (item) => unmet.delete(shape.idOf(item));
}

/** The boxes that are checked or targeted, in pre-order. */
function affectedBoxes(
  items: unknown,
  shape: Shape,
  checked: ReadonlySet<unknown>,
  isTarget: (item: Item) => unknown,
  disabled: ((item: never) => unknown) | undefined,
): Box[] {
  const affected: Box[] = [];
  const path: Box[] = [];
  scan(items, shape, (item, depth) => {
    const id = shape.idOf(item);
    const above = depth > 0 ? path[depth - 1] : undefined;
    const owner = above?.id === undefined ? above?.owner : above;
    const box: Box = {
      id,
      wasChecked: !!above?.wasChecked || (id !== undefined && checked.has(id)),
      isTargeted: !!above?.isTargeted || !!isTarget(item),
      isDisabled: !!above?.isDisabled || !!disabled?.(item as never),
      isLeaf: true,
      owner,
    };
    path[depth] = box;
    if (id === undefined) return "descend";
    if (owner) owner.isLeaf = false;
    if (box.wasChecked || box.isTargeted) affected.push(box);
    return "descend";
  });
  return affected;
}
