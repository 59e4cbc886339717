import type { Stamp, TreeNode } from "../node.js";

/** A node as it was when a walk reached it. The node has moved if it has another stamp now. */
export interface Mark<T> {
  readonly node: TreeNode<T>;
  readonly stamp: Stamp;
  /** The time of the edit log. */
  readonly time: number;
}

/** Where a walk is among one list of siblings. A cursor has a frame a depth, and reuses it. */
export interface Frame<T> extends Mark<T> {
  node: TreeNode<T>;
  stamp: Stamp;
  time: number;
  depth: number;
  /** The node whose children these are. Undefined for the walk's roots, and for `lifted` nodes. */
  parent: TreeNode<T> | undefined;
  readonly up: Frame<T> | undefined;
  down: Frame<T> | undefined;

  // Only the recovery from edits reads the rest.
  /** The node's neighbours, and the stamps that they had. */
  next: TreeNode<T> | null;
  nextStamp: Stamp | undefined;
  previous: TreeNode<T> | null;
  previousStamp: Stamp | undefined;
  /** Nodes that `spliceUp` has lifted and that are still to come here, the next one last. */
  lifted: Mark<T>[] | undefined;
}

/** A frame below `up` that is at no node yet. */
export function createFrame<T>(up?: Frame<T>): Frame<T> {
  const unset = undefined as never;
  return {
    node: unset,
    stamp: unset,
    time: 0,
    depth: up ? up.depth + 1 : 0,
    parent: unset,
    up,
    down: unset,
    next: unset,
    nextStamp: unset,
    previous: unset,
    previousStamp: unset,
    lifted: unset,
  };
}

/** Puts the frame at `node`, and notes where that stands before the caller can move it. */
export function moveTo<T>(frame: Frame<T>, node: TreeNode<T>, time: number): void {
  frame.node = node;
  frame.stamp = node.stamp;
  frame.time = time;
  frame.nextStamp = (frame.next = node.nextSibling)?.stamp;
  frame.previousStamp = (frame.previous = node.back.nextSibling === null ? null : node.back)?.stamp;
}

/** Whether the frame's node is still among the siblings where the walk found it. */
export function isInPlace<T>({ node, stamp, parent }: Frame<T>): boolean {
  return parent !== undefined && node.stamp === stamp && node.parent === parent;
}

/** The child that comes first in a walk's direction. */
export function firstBelow<T>(node: TreeNode<T>, reverse: boolean): TreeNode<T> | null {
  return reverse === true ? node.lastChild : node.firstChild;
}

/** The sibling that comes next in a walk's direction. */
export function nextBeside<T>(node: TreeNode<T>, reverse: boolean): TreeNode<T> | null {
  return reverse === true ? node.previousSibling : node.nextSibling;
}
