import type { Roots, TreeNode } from "../core/node.js";
import { listRoots } from "../core/roots.js";
import { firstBelow } from "./direction.js";
import { advanceParentMark, closeFrame, createFrame, type Frame, moveTo } from "./frame.js";
import { isInPlace, nextInFrame, openLifted } from "./resume.js";
import { isOpen, type Scope, scopeOf, type TraversalOptions } from "./scope.js";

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
  /** Above this depth no option can hide children. A small integer compares fastest. */
  readonly freeDepth: number;
  protected readonly reverse: boolean;
  private readonly scope: Scope<T>;
  /** The roots that are still to come, the next one last. */
  private readonly roots: TreeNode<T>[];
  private readonly stopsToLeave: boolean;

  /** Starts before the first root. Without `stopsToLeave`, each step enters a node. */
  constructor(roots: Roots<T>, options?: TraversalOptions<T>, stopsToLeave: boolean = false) {
    this.scope = scopeOf(options);
    this.freeDepth = this.scope.descend ? 0 : Math.min(this.scope.maxDepth, 1e9) | 0;
    this.reverse = !!options?.reverse;
    this.roots = this.reverse ? listRoots(roots) : listRoots(roots).reverse();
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
      closeFrame(this.frame);
      this.frame = this.frame.up;
      if (this.stopsToLeave === true) return this.leave();
    }
    moveTo(this.frame, next, this.reverse);
    this.isEntering = true;
    return true;
  }

  /** Whether the children of the current node are to come. */
  protected isAtOpenNode(): boolean {
    const { frame } = this;
    if (frame.journal.entry === null && frame.depth < this.freeDepth) return true;
    return isOpen(this.scope, frame, frame.depth);
  }

  /** The sibling or root that comes after the current node. */
  protected nextSibling(): TreeNode<T> | null {
    const next = nextInFrame(this.frame, this.reverse);
    return next === null && this.frame.depth === 0 ? (this.roots.pop() ?? null) : next;
  }

  /** Moves to the frame below and returns the first child, if there is one to come. */
  private goDown(): TreeNode<T> | null {
    const { frame, reverse } = this;
    if (!this.isAtOpenNode()) return null;
    const lifted = frame.journal.entry === null ? null : openLifted(frame, reverse);
    const first = lifted?.pop()?.node ?? firstBelow(frame.node, reverse);
    if (first !== null) this.frame = createFrame(frame, lifted);
    return first;
  }

  private leave(): true {
    const { frame } = this;
    if (frame.journal.entry !== null) advanceParentMark(frame);
    // The next sibling may have changed while the walk was below.
    if (frame.listed === null && isInPlace(frame)) moveTo(frame, frame.node, this.reverse);
    this.isEntering = false;
    return true;
  }
}
