import { type Journal, journalOf, type Mark } from "../core/journal.js";
import type { Roots, TreeNode } from "../core/node.js";
import { Cursor } from "./cursor.js";
import { firstBelow } from "./direction.js";
import { moveTo } from "./frame.js";
import { heirsOf, isKept, splicesOf } from "./marks.js";
import { nextInFrame, openLifted } from "./resume.js";
import type { TraversalOptions } from "./scope.js";

/**
 * Yields the nodes level by level: `1(2(4),3)` gives 1 2 3 4. It is lazy, and O(n) in all.
 *
 * You may edit the tree meanwhile, by the rules of {@link preOrder}. While paused, it also holds a
 * record of each move or removal among the nodes that it has lined up.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if you
 * splice up the parent of the current node.
 */
export function* bfs<T>(
  roots: Roots<T>,
  options?: TraversalOptions<T>,
): Generator<TreeNode<T>, void, undefined> {
  const cursor = new LevelCursor(roots, options);
  while (cursor.step()) yield cursor.frame.node;
}

/** A node whose children are to come, as a mark and as a link of the queue. */
interface Queued<T> {
  readonly node: TreeNode<T>;
  readonly journal: Journal<TreeNode<T>>;
  /** The children that it had already lost to a splice when it was queued. */
  readonly lifted: Mark<TreeNode<T>>[] | null;
  readonly depth: number;
  behind: Queued<T> | null;
}

/** A cursor that queues a node where a depth-first one would go down to its children. */
class LevelCursor<T> extends Cursor<T> {
  private head: Queued<T> | null = null;
  private tail: Queued<T> | null = null;

  override step(): boolean {
    const { frame } = this;
    if (this.isEntering === true && this.isAtOpenNode()) this.enqueue();
    let next = this.nextSibling();
    while (next === null) {
      if (this.head === null) return false;
      next = this.turnTo(this.dequeue(this.head));
    }
    moveTo(frame, next, this.reverse);
    this.isEntering = true;
    return true;
  }

  private enqueue(): void {
    const { node, journal, depth } = this.frame;
    const lifted = journal.entry === null ? null : openLifted(this.frame, this.reverse);
    if (node.firstChild === null && lifted === null) return;
    const queued = { node, journal: journalOf(node), lifted, depth, behind: null };
    if (this.tail === null) this.head = queued;
    else this.tail.behind = queued;
    this.tail = queued;
  }

  private dequeue(head: Queued<T>): Queued<T> {
    this.head = head.behind;
    if (this.head === null) this.tail = null;
    return head;
  }

  /** Turns the frame to the children of a queued node, and returns the first that is left. */
  private turnTo(queued: Queued<T>): TreeNode<T> | null {
    const { frame, reverse } = this;
    frame.depth = queued.depth + 1;
    frame.parent = queued.node;
    frame.listed = queued.lifted;
    if (queued.journal.entry !== null) {
      frame.listed = heirsOf(splicesOf(queued), reverse).concat(queued.lifted ?? []);
      if (!isKept(queued)) frame.parent = null;
    }
    return frame.listed === null ? firstBelow(queued.node, reverse) : nextInFrame(frame, reverse);
  }
}
