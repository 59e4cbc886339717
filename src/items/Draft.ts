import { notCopyable } from "../plain/copyable.js";
import { isPlain } from "../support/kinds.js";
import type { Path } from "./scan.js";
import { type Item, mention, type Shape } from "./shape.js";

/** The result of an edit in the making. It copies the way to each list that is asked for, once. */
export class Draft {
  /** The roots: the caller's own array, until a list is asked for. */
  roots: readonly Item[];
  private readonly shape: Shape;
  /** The list of each item that is a copy. */
  private readonly copies = new Map<Item, Item[]>();
  /** The lists on the way to the one that was last asked for. */
  private readonly lists: Item[][] = [];

  constructor(items: readonly object[], shape: Shape) {
    this.roots = items as readonly Item[];
    this.shape = shape;
  }

  /**
   * The draft's own copy of the list at `depth` on `path`. A path counts in the original lists, so
   * ask for every list before you change the length of any. O(depth - sharedDepth), where
   * `sharedDepth` says that the list at that depth is the same as on the last path.
   */
  listAt(path: Path, depth: number, sharedDepth: number = 0): Item[] {
    const { copies, lists, shape } = this;
    lists[0] ??= this.roots.slice();
    this.roots = lists[0];
    for (let at = sharedDepth; at < depth; at++) {
      const list = lists[at]!;
      const index = path.indexes[at]!;
      let children = copies.get(list[index]!);
      if (!children) {
        children = ((shape.readList(list[index]!) ?? []) as Item[]).slice();
        list[index] = withChildren(list[index]!, children, shape);
        copies.set(list[index], children);
      }
      lists[at + 1] = children;
    }
    return lists[depth]!;
  }
}

/** A copy of `item` with other children. Throws as `checkCopyable` does. */
export function withChildren(item: Item, children: readonly Item[], shape: Shape): Item {
  checkCopyable(item, shape);
  return { ...item, [shape.listName]: children };
}

/** Throws `invalid` for an instance of a class. */
export function checkCopyable(item: Item, shape: Shape): void {
  if (!isPlain(item)) throw notCopyable(mention(item, shape));
}
