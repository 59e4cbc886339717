import { TreeError } from "../errors.js";
import { JOURNAL, type Journal, type Mark } from "../journal.js";
import type { TreeNode } from "../node.js";
import { firstBelow, nextBeside } from "./direction.js";
import { firstDeparture, heirsOf, journalFor, liftsChildren } from "./marks.js";

/** Where a walk is among one list of siblings. It is also a mark of the current node. */
export interface Frame<T> {
  node: TreeNode<T>;
  /** The parent's journal as it was at the visit, or for a `listed` node its own. */
  journal: Journal<TreeNode<T>>;
  /** The sibling that came next at the visit. */
  next: TreeNode<T> | null;
  /** Tells the next replay that the node was spliced up before its children had their turn. */
  areHeirsToCome: boolean;
  /** The node whose children these are, or null for the walk's roots. */
  parent: TreeNode<T> | null;
  /**
   * Lifted nodes that no link leads to, the next one last. They come before the parent's children.
   * Null once the frame follows links.
   */
  listed: Mark<TreeNode<T>>[] | null;
  depth: number;
  readonly up: Frame<T> | null;
  /** A frame below for `walk` to reuse. A generator keeps none, since it would hold old journals. */
  spare: Frame<T> | null;
}

/** A frame below `up` that is at no node yet. */
export function createFrame<T>(up: Frame<T> | null, listed: Mark<TreeNode<T>>[] | null): Frame<T> {
  return {
    node: null as never,
    journal: null as never,
    next: null,
    areHeirsToCome: false,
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
  frame.journal = frame.listed === null ? frame.parent![JOURNAL] : journalFor(node);
  frame.next = nextBeside(node, reverse);
}

/** Whether a node that the walk reached by a link is still where it was. */
export function isInPlace<T>(frame: Frame<T>): boolean {
  if (frame.journal.entry === null) return true;
  return frame.node.parent === frame.parent && !firstDeparture(frame);
}

/**
 * The node to visit after the frame's, or null at the end of its list.
 *
 * @throws `modified` if the parent has been spliced up.
 */
export function nextInFrame<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | null {
  if (frame.listed !== null) return takeListed(frame, frame.listed, reverse);
  return isInPlace(frame) ? nextBeside(frame.node, reverse) : replay(frame, reverse);
}

/** Finds the next sibling by going through the departures since the visit. */
function replay<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | null {
  const [first, last] = reverse ? [-1, 0] : [0, -1];
  // The walk goes on after `current` if there is one, and otherwise at `next`.
  let current: TreeNode<T> | undefined = frame.node;
  let { next } = frame;
  for (let { entry } = frame.journal; entry; entry = entry.rest.entry) {
    const { departure } = entry;
    const { node, heirs } = departure;
    const [behind, ahead] = reverse
      ? [departure.next, departure.previous]
      : [departure.previous, departure.next];
    if (node === frame.parent && liftsChildren(departure)) {
      throw new TreeError(
        "modified",
        "An ancestor of the current node was spliced up. List the nodes, then edit.",
      );
    }
    if (node === current && frame.areHeirsToCome) {
      frame.areHeirsToCome = false;
      current = undefined;
      next = heirs.at(first)!.node;
    } else if (node === current) {
      current = heirs.at(last)?.node;
      // If the two had only changed places, the noted sibling is now where it would have been.
      if (behind && behind === frame.next) next = behind;
    } else if (node === next) {
      next = heirs.at(first)?.node ?? ahead;
    }
  }
  return current ? nextBeside(current, reverse) : next;
}

/** Takes the next listed node that is still to be visited, and after the last turns to the links. */
function takeListed<T>(
  frame: Frame<T>,
  listed: Mark<TreeNode<T>>[],
  reverse: boolean,
): TreeNode<T> | null {
  for (let mark = listed.pop(); mark; mark = listed.pop()) {
    const departure = firstDeparture(mark);
    if (!departure) return mark.node;
    const hasHeirs = departure.kind === "splice" || departure.heirs.length > 0;
    if (hasHeirs) for (const heir of heirsOf([departure], reverse)) listed.push(heir);
    else if (mark.node.parent) return mark.node;
  }
  if (frame.parent === null) return null;
  frame.listed = null;
  return firstBelow(frame.parent, reverse);
}
