import { TreeError } from "../errors.js";
import type { Roots, TreeNode } from "../node.js";
import { Cursor, type TraversalOptions } from "./cursor.js";
import { firstBelow, isInPlace, type Mark, moveTo, nextBeside } from "./frame.js";
import { isKept, recover } from "./recovery.js";

/**
 * Yields level by level: `1(2(4),3)` gives 1 2 3 4. Lazy, O(n), and as safe to edit in as
 * `preOrder`.
 *
 * @throws `modified` if an edit leaves the walk no place to go on from.
 */
export function* bfs<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new LevelCursor(roots, options);
  try {
    while (cursor.step()) yield cursor.frame.node;
  } finally {
    cursor.close();
  }
}

/** Siblings whose turn is to come: the children of a marked node, or a list of lifted ones. */
type Siblings<T> = Mark<T> | Mark<T>[];

/** A cursor that queues the children where a depth-first one would go down to them. */
class LevelCursor<T> extends Cursor<T> {
  private level: Siblings<T>[] = [];
  /** How many groups of `level` have had their turn. */
  private taken = 0;
  private nextLevel: Siblings<T>[] = [];

  override step(): boolean {
    const { frame } = this;
    let next: TreeNode<T> | null;
    // The other branch covers this case too, but would make the walk a tenth slower.
    if (isInPlace(frame) && frame.depth < this.freeDepth) {
      this.enqueueChildren();
      next = nextBeside(frame.node, this.reverse);
    } else {
      if (this.isEntering && this.isOpen(frame, frame.depth)) {
        this.enqueueChildren(this.liftedChildren());
      }
      next = this.nextSibling();
    }
    if (next === null) next = this.nextGroup();
    if (next === null) return false;
    moveTo(frame, next, this.log.time);
    return (this.isEntering = true);
  }

  private enqueueChildren(lifted?: Mark<T>[]): void {
    const { node } = this.frame;
    if (lifted !== undefined) this.nextLevel.push(lifted);
    else if (node.firstChild !== null)
      this.nextLevel.push({ node, stamp: node.stamp, time: this.log.time });
  }

  /** Turns the frame to the next group of siblings that has a node left, and returns that node. */
  private nextGroup(): TreeNode<T> | null {
    const { frame } = this;
    for (let group = this.dequeue(); group !== undefined; group = this.dequeue()) {
      let first: TreeNode<T> | null = null;
      if (Array.isArray(group)) {
        frame.parent = undefined;
        frame.lifted = group;
        first = recover(frame, this.log, this.reverse);
      } else if (group.node.stamp === group.stamp || this.survivedMove(group)) {
        frame.parent = group.node;
        frame.lifted = undefined;
        first = firstBelow(group.node, this.reverse);
      }
      if (first !== null) return first;
    }
    return null;
  }

  private dequeue(): Siblings<T> | undefined {
    if (this.taken === this.level.length) {
      this.level = this.nextLevel;
      this.nextLevel = [];
      this.taken = 0;
      this.frame.depth++;
    }
    return this.taken < this.level.length ? this.level[this.taken++] : undefined;
  }

  /** Whether the children of a node that moved while it was queued are still to come. */
  private survivedMove(mark: Mark<T>): boolean {
    if (!this.log.history?.splicesOf(mark).length) return isKept(mark, this.log);
    throw new TreeError(
      "modified",
      "spliceUp lifted nodes into a level that bfs had passed. Splice a node while visiting it.",
    );
  }
}
