import { TreeError } from "../errors.js";
import { isPlain } from "../kinds.js";
import { itemAt, type Path } from "./scan.js";
import { type Item, mention, type Shape } from "./shape.js";

/** The result of an edit in the making. It copies the way to each list that is asked for, once. */
export class Draft {
  /** The roots: the caller's own array, until a list is asked for. */
  roots: readonly Item[];
  private readonly shape: Shape;
  /** The lists copied so far, by the original item that holds them, and by null for the roots. */
  private readonly copies = new Map<Item | null, Item[]>();

  constructor(items: readonly object[], shape: Shape) {
    this.roots = items as readonly Item[];
    this.shape = shape;
  }

  /**
   * The draft's own copy of the list at `depth` on `path`. A path counts in the original lists, so
   * ask for every list before you change the length of any.
   */
  listAt(path: Path, depth: number): Item[] {
    const { copies, shape } = this;
    let copied = depth;
    while (copied > 0 && !copies.has(itemAt(path, copied - 1))) copied--;
    let list = copies.get(copied > 0 ? itemAt(path, copied - 1) : null);
    if (!list) {
      list = this.roots.slice();
      this.roots = list;
      copies.set(null, list);
    }
    for (; copied < depth; copied++) {
      const item = itemAt(path, copied);
      const children = ((shape.readList(item) ?? []) as Item[]).slice();
      list[path.indexes[copied]!] = withChildren(item, children, shape);
      copies.set(item, children);
      list = children;
    }
    return list;
  }
}

/** A copy of `item` with other children. Throws `invalid` for an instance of a class. */
export function withChildren(item: Item, children: readonly Item[], shape: Shape): Item {
  if (isPlain(item)) return { ...item, [shape.listName]: children };
  throw new TreeError(
    "invalid",
    `A copy of ${mention(item, shape)} would lose the methods of its class. Use plain objects.`,
  );
}
