import { describe, TreeError } from "../errors.js";
import { checkNoLoop, isCheckpoint } from "../loops.js";
import { isItem, type Item, listOf, mention, notAnItem, type Shape } from "./shape.js";

/** Where an item stands. It stays true after the scan has moved on. */
export interface Position {
  readonly item: Item;
  /** The list that holds the item, and its index there. */
  readonly list: readonly Item[];
  readonly index: number;
  readonly depth: number;
  /** Null among the roots. */
  readonly parent: Position | null;
  /** The item that its children are compared with, to find a loop. */
  readonly checkpoint: Item;
}

/** Steps through items in pre-order and checks them on the way. It starts before the first. */
export class Scan {
  readonly shape: Shape;
  item!: Item;
  list: readonly Item[];
  index = -1;
  depth = 0;
  parent: Position | null = null;

  constructor(items: unknown, shape: Shape) {
    if (!Array.isArray(items)) {
      const advice = isItem(items) ? " Wrap one root in []." : "";
      throw new TreeError("invalid", `items must be an array, not ${describe(items)}.${advice}`);
    }
    this.list = items as Item[];
    this.shape = shape;
  }

  /** Moves to the next item, and says whether there is one. False passes over the children. */
  next(descend = true): boolean {
    const children = descend && this.index >= 0 ? listOf(this.item, this.shape) : undefined;
    if (children !== undefined && children.length > 0) {
      this.parent = this.position();
      this.list = children;
      this.index = -1;
      this.depth++;
    }
    while (++this.index >= this.list.length) {
      if (this.parent === null) return false;
      ({
        list: this.list,
        index: this.index,
        depth: this.depth,
        parent: this.parent,
      } = this.parent);
    }
    const item: unknown = this.list[this.index];
    if (!isItem(item)) throw this.badEntry(item);
    this.item = item;
    return true;
  }

  /** Where the current item stands. */
  position(): Position {
    const { item, list, index, depth, parent } = this;
    checkNoLoop(item, parent?.checkpoint, depth);
    const checkpoint = isCheckpoint(depth) ? item : parent!.checkpoint;
    return { item, list, index, depth, parent, checkpoint };
  }

  private badEntry(entry: unknown): TreeError {
    const owner = this.parent ? mention(this.parent.item, this.shape) : "the roots";
    return notAnItem(`Entry ${this.index} of ${owner}`, entry);
  }
}
