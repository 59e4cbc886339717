import { type Departure, type Journal, journalOf, type Mark } from "../core/journal.js";
import type { TreeNode } from "../core/node.js";
import { nextBeside } from "./direction.js";

/**
 * Where a walk is among one list of siblings. It is also a mark of the current node.
 *
 * A frame follows the links from one child of `parent` to the next. The exceptions are the walk's
 * roots, and the children that a splice has lifted to where those links do not lead. They are
 * "listed": the frame takes them from a list.
 */
export interface Frame<T> {
  node: TreeNode<T>;
  /**
   * The parent's journal, or for a listed node its own, from the first entry that the walk still
   * needs. Like `node`, it is set only between `moveTo` and `closeFrame`.
   */
  journal: Journal<TreeNode<T>>;
  /** The sibling that came next at the visit. */
  next: TreeNode<T> | null;
  /** The splice that put the node's children in its place before they had had their turn. */
  earlySplice: Departure<TreeNode<T>> | null;
  /** The node whose children these are, or null for the walk's roots. */
  parent: TreeNode<T> | null;
  /** The listed nodes to come, the next one last. Null once the frame follows links. */
  listed: Mark<TreeNode<T>>[] | null;
  depth: number;
  readonly up: Frame<T> | null;
  /** A closed frame below, which `walk` reuses. */
  spare: Frame<T> | null;
}

/** A frame below `up` that is at no node yet. */
export function createFrame<T>(up: Frame<T> | null, listed: Mark<TreeNode<T>>[] | null): Frame<T> {
  return {
    node: null as never,
    journal: null as never,
    next: null,
    earlySplice: null,
    parent: up === null ? null : up.node,
    listed,
    depth: up === null ? 0 : up.depth + 1,
    up,
    spare: null,
  };
}

/** Puts the frame at `node`, and notes where that stands before the caller can move it. */
export function moveTo<T>(frame: Frame<T>, node: TreeNode<T>, reverse: boolean): void {
  frame.node = node;
  frame.journal = journalOf(frame.listed === null ? frame.parent! : node);
  frame.next = nextBeside(node, reverse);
}

/** Lets go of a finished frame's journal, which would otherwise hold every later entry. */
export function closeFrame<T>(frame: Frame<T>): void {
  frame.journal = null as never;
}

/**
 * For a frame that has met an edit: if its parent is a listed node, moves the parent's mark up. That
 * mark is on the parent's own journal, and would hold an entry for every child that leaves. It stops
 * at a removal of the parent, which `isKept` has still to find.
 */
export function advanceParentMark<T>({ up }: Frame<T>): void {
  if (up === null || up.listed === null) return;
  for (let { entry } = up.journal; entry !== null; entry = entry.rest.entry) {
    const { node, kind } = entry.departure;
    if (node === up.node && kind !== "move") return;
    up.journal = entry.rest;
  }
}
