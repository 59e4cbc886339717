import { TreeError } from "../errors.js";
import { isPlain } from "../kinds.js";
import type { Position } from "./Scan.js";
import { type Item, listOf, mention, type Shape } from "./shape.js";

/** The result of an edit in the making. It copies the way to each list that is asked for, once. */
export class Draft {
  /** The new array of roots. */
  readonly roots: Item[];
  private readonly shape: Shape;
  /** The lists copied so far, by the original item that holds them. */
  private readonly lists = new Map<Item, Item[]>();

  constructor(items: readonly object[], shape: Shape) {
    this.roots = items.slice() as Item[];
    this.shape = shape;
  }

  /**
   * The draft's own list of the children of `parent`, or of the roots. Positions count in the
   * original lists, so ask for every list before you change the length of any.
   */
  listUnder(parent: Position | null): Item[] {
    const uncopied: Position[] = [];
    let above = parent;
    for (; above && !this.lists.has(above.item); above = above.parent) uncopied.push(above);
    let list = above ? this.lists.get(above.item)! : this.roots;
    for (const { item, index } of uncopied.reverse()) {
      const children = listOf(item, this.shape)?.slice() ?? [];
      list[index] = withChildren(item, children, this.shape);
      this.lists.set(item, (list = children));
    }
    return list;
  }

  /** Takes these items out of their lists. None may lie inside another. */
  remove(positions: readonly Position[]): void {
    const gone = new Set(positions.map(({ item }) => item));
    for (const list of new Set(positions.map(({ parent }) => this.listUnder(parent)))) {
      let kept = 0;
      for (const item of list) if (!gone.has(item)) list[kept++] = item;
      list.length = kept;
    }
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
