import { checkCount, checkFunction } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";
import {
  createFrame,
  firstBelow,
  type Frame,
  isInPlace,
  type Mark,
  moveTo,
  nextBeside,
} from "./frame.js";
import { closeLog, type EditLog, openLog, recover, stillHasChildren } from "./recovery.js";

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
 * tree may be edited between steps. Whoever makes a cursor must close it.
 *
 *     r(a(b),c)     enter r, enter a, enter b, leave b, leave a, enter c, leave c, leave r
 *
 * The hot paths compare with null and true outright, since V8 takes longer to find a value truthy.
 */
export class Cursor<T> {
  /** Has the current node and its depth. */
  frame: Frame<T> = createFrame();
  isEntering = false;
  readonly log: EditLog;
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
    this.log = openLog();
  }

  /** Moves to the next entering or leaving of a node, and says whether there was one. */
  step(skipsChildren?: boolean): boolean {
    let next: TreeNode<T> | null = null;
    if (this.isEntering === true) {
      if (skipsChildren !== true) next = this.goDown();
      if (next === null && this.stopsToLeave === true) return this.leave();
    }
    while ((next ??= this.nextSibling()) === null) {
      if (this.frame.up === undefined) return false;
      this.frame = this.frame.up;
      if (this.stopsToLeave === true) return this.leave();
    }
    moveTo(this.frame, next, this.log.time);
    return (this.isEntering = true);
  }

  close(): void {
    closeLog(this.log);
  }

  /** Whether the children of a node are to come, be they still under it or lifted. */
  isOpen(mark: Mark<T>, depth: number): boolean {
    const hasStayed = mark.node.stamp === mark.stamp;
    if (hasStayed && depth < this.freeDepth) return true;
    const { descend } = this;
    return (
      depth < this.maxDepth &&
      (hasStayed || stillHasChildren(mark, this.log)) &&
      (!descend || !!descend(mark.node))
    );
  }

  /** The children of the current node as a list, if `spliceUp` has lifted them out of its place. */
  protected liftedChildren(): Mark<T>[] | undefined {
    const { frame } = this;
    return frame.node.stamp === frame.stamp
      ? undefined
      : this.log.history?.openLifted(frame, this.reverse);
  }

  /** The sibling or root that comes after the current node. */
  protected nextSibling(): TreeNode<T> | null {
    const { frame, reverse } = this;
    if (isInPlace(frame)) return nextBeside(frame.node, reverse);
    const next = recover(frame, this.log, reverse);
    return next === null && frame.depth === 0 ? (this.roots.pop() ?? null) : next;
  }

  /** Moves to the frame below and returns the first child, if there is one to come. */
  private goDown(): TreeNode<T> | null {
    const { frame } = this;
    if (!this.isOpen(frame, frame.depth)) return null;
    const lifted = this.liftedChildren();
    const first = lifted === undefined ? firstBelow(frame.node, this.reverse) : lifted.pop()!.node;
    if (first !== null) {
      this.frame = frame.down ??= createFrame(frame);
      this.frame.parent = lifted === undefined ? frame.node : undefined;
      this.frame.lifted = lifted;
    }
    return first;
  }

  private leave(): true {
    const { frame } = this;
    // The neighbours may have changed while the walk was below.
    if (isInPlace(frame)) moveTo(frame, frame.node, this.log.time);
    this.isEntering = false;
    return true;
  }
}
