import { checkCount, checkFunction } from "../checks.js";
import type { Mark } from "../journal.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";
import { firstBelow } from "./direction.js";
import { createFrame, type Frame, isInPlace, moveTo, nextInFrame } from "./frame.js";
import { firstDeparture, heirsOf, isKept, splicesOf } from "./marks.js";

/** What every traversal but `inOrder` takes. */
export interface TraversalOptions<T> {
  /** How far below the roots to go: 0 is the roots alone. */
  maxDepth?: number | undefined;
  /** Return false to visit a node but not its children. */
  descend?: ((node: TreeNode<T>) => unknown) | undefined;
  /** Take siblings and roots last to first. */
  reverse?: boolean | undefined;
}

/**
 * A place in a depth-first walk, which enters each node, walks its children and leaves it. The
 * tree may be edited between steps.
 *
 *     r(a(b),c)     enter r, enter a, enter b, leave b, leave a, enter c, leave c, leave r
 *
 * The hot paths compare with null and true outright, since V8 takes longer to find a value truthy.
 */
export class Cursor<T> {
  /** Has the current node and its depth. */
  frame: Frame<T> = createFrame(null, []);
  isEntering = false;
  /** The roots that are still to come, the next one last. */
  readonly roots: TreeNode<T>[];
  readonly reverse: boolean;
  /** Above this depth no option can hide children. A small integer compares fastest. */
  readonly freeDepth: number;
  private readonly maxDepth: number;
  private readonly descend: TraversalOptions<T>["descend"];
  private readonly stopsToLeave: boolean;

  /** Starts before the first root. Without `stopsToLeave`, each step enters a node. */
  constructor(roots: Roots<T>, options?: TraversalOptions<T>, stopsToLeave: boolean = false) {
    const { maxDepth = Infinity, descend, reverse } = options ?? {};
    checkCount("maxDepth", maxDepth, 0);
    if (descend) checkFunction("descend", descend);
    this.roots = reverse ? listRoots(roots) : listRoots(roots).reverse();
    this.reverse = !!reverse;
    this.maxDepth = maxDepth;
    this.descend = descend;
    this.freeDepth = descend ? 0 : Math.min(maxDepth, 1e9) | 0;
    this.stopsToLeave = stopsToLeave;
  }

  /** Moves to the next entering or leaving of a node, and says whether there was one. */
  step(skipsChildren?: boolean): boolean {
    let next: TreeNode<T> | null = null;
    if (this.isEntering === true) {
      if (skipsChildren !== true) next = this.goDown();
      if (next === null && this.stopsToLeave === true) return this.leave();
    }
    for (next ??= this.nextSibling(); next === null; next = this.nextSibling()) {
      if (this.frame.up === null) return false;
      this.frame = this.frame.up;
      if (this.stopsToLeave === true) return this.leave();
    }
    moveTo(this.frame, next, this.reverse);
    this.isEntering = true;
    return true;
  }

  /** Whether the children of a node are to come, be they still under it or lifted. */
  isOpen(mark: Mark<TreeNode<T>>, depth: number): boolean {
    const isUnedited = mark.journal.entry === null;
    if (isUnedited && depth < this.freeDepth) return true;
    const { descend } = this;
    return (
      depth < this.maxDepth &&
      (isUnedited || isKept(mark) || splicesOf(mark).length > 0) &&
      (!descend || !!descend(mark.node))
    );
  }

  /**
   * Sees to the children that were lifted from the current node. Those in its own place come next,
   * as its siblings. If it had moved first, they are returned, to be visited below it.
   */
  protected openLifted(): Mark<TreeNode<T>>[] | null {
    const { frame, reverse } = this;
    const splices = splicesOf(frame);
    if (splices.length > 0 && splices[0] === firstDeparture(frame)) {
      const inPlace = splices.splice(0, 1);
      if (frame.listed === null) frame.areHeirsToCome = true;
      else for (const heir of heirsOf(inPlace, reverse)) frame.listed.push(heir);
    }
    return splices.length > 0 ? heirsOf(splices, reverse) : null;
  }

  /** The sibling or root that comes after the current node. */
  protected nextSibling(): TreeNode<T> | null {
    const next = nextInFrame(this.frame, this.reverse);
    return next === null && this.frame.depth === 0 ? (this.roots.pop() ?? null) : next;
  }

  /** Moves to the frame below and returns the first child, if there is one to come. */
  private goDown(): TreeNode<T> | null {
    const { frame, reverse } = this;
    if (!this.isOpen(frame, frame.depth)) return null;
    const lifted = frame.journal.entry === null ? null : this.openLifted();
    const first = lifted?.pop()?.node ?? firstBelow(frame.node, reverse);
    if (first !== null) this.frame = createFrame(frame, lifted);
    return first;
  }

  private leave(): true {
    const { frame } = this;
    // The next sibling may have changed while the walk was below.
    if (frame.listed === null && isInPlace(frame)) moveTo(frame, frame.node, this.reverse);
    this.isEntering = false;
    return true;
  }
}
