// Where a walk goes on among the siblings, whatever was edited during the visit.
//
// The invariant: take the siblings that have stayed in their places. Those that have been visited
// lie behind the point at which the walk goes on, and all the others lie ahead of it. That point is
// always among the children of the frame's parent, so the walk never strays into another list.
import type { Departure, Mark } from "../core/journal.js";
import type { TreeNode } from "../core/node.js";
import { TreeError } from "../support/errors.js";
import { firstBelow, nextBeside } from "./direction.js";
import { advanceParentMark, type Frame } from "./frame.js";
import { firstDeparture, heirsOf, liftsChildren, splicesOf } from "./marks.js";

/** Whether a node that the walk reached by a link is still where it was. */
export function isInPlace<T>(frame: Frame<T>): boolean {
  if (frame.journal.entry === null) return true;
  // A splice of the parent moves the node without a departure of its own.
  return frame.node.parent === frame.parent && !firstDeparture(frame);
}

/**
 * The node to visit after the frame's, or null at the end of its list.
 *
 * @throws `modified` if the parent has been spliced up.
 */
export function nextInFrame<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | null {
  if (frame.listed !== null) return takeListed(frame, frame.listed, reverse);
  if (frame.journal.entry === null) return nextBeside(frame.node, reverse);
  advanceParentMark(frame);
  return isInPlace(frame) ? nextBeside(frame.node, reverse) : replay(frame, reverse);
}

/**
 * Gives their turn to the children that were lifted from the current node. Those that took its own
 * place come next, as its siblings. If it had moved first, they are returned, to be listed below it.
 */
export function openLifted<T>(frame: Frame<T>, reverse: boolean): Mark<TreeNode<T>>[] | null {
  const splices = splicesOf(frame);
  if (splices.length > 0 && splices[0] === firstDeparture(frame)) {
    const inPlace = splices.shift()!;
    if (frame.listed === null) frame.earlySplice = inPlace;
    else for (const heir of heirsOf([inPlace], reverse)) frame.listed.push(heir);
  }
  return splices.length > 0 ? heirsOf(splices, reverse) : null;
}

/**
 * Finds the next sibling of a node that has left its place, by going through the parent's journal.
 * It keeps two children of the parent in hand, and swaps each one that departs for one that stays.
 * The walk goes on after `current` if there is one, and otherwise at `next`.
 *
 *     edit                   siblings   current   next
 *     (the visit of a)       a b c d    a         b
 *     wrap(a, "w")           w b c d    w         b      An heir stands in for the current node.
 *     remove(b)              w c d      w         c      `next` passes to the sibling ahead.
 *     appendChild(r, w)      c d w      none      c      So the walk goes on at c.
 */
function replay<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | null {
  const { earlySplice } = frame;
  frame.earlySplice = null;
  let current: TreeNode<T> | null = frame.node;
  let { next } = frame;
  for (let { entry } = frame.journal; entry; entry = entry.rest.entry) {
    const { departure } = entry;
    const { node, sorted } = departure;
    if (node === frame.parent && liftsChildren(departure)) throw parentSpliced();
    const { behind, firstHeir, lastHeir, ahead } = surroundings(departure, reverse);
    if (departure === earlySplice) {
      current = null;
      next = firstHeir;
    } else if (sorted) {
      // No order is left to go by, so the siblings start over, if any was still to come.
      if (node === current) current = null;
      if (node === next) next = reverse ? sorted.last : sorted.first;
    } else if (node === current) {
      current = lastHeir;
      // After `replace(a, b)`, b is both the heir and the noted sibling.
      if (node === next) next = ahead;
      // `insertBefore(a, b); remove(a)` leaves b next, though `next` passed it by when it moved.
      if (behind && behind === frame.next) next = behind;
    } else if (node === next) {
      next = firstHeir ?? ahead;
    }
  }
  return current ? nextBeside(current, reverse) : next;
}

/** The nodes in and around the place that a departure left, in the order of the walk. */
function surroundings<Node>(
  { previous, heirs, next }: Departure<Node>,
  reverse: boolean,
): Record<"behind" | "firstHeir" | "lastHeir" | "ahead", Node | null> {
  const first = heirs.at(0)?.node ?? null;
  const last = heirs.at(-1)?.node ?? null;
  return reverse
    ? { behind: next, firstHeir: last, lastHeir: first, ahead: previous }
    : { behind: previous, firstHeir: first, lastHeir: last, ahead: next };
}

function parentSpliced(): TreeError {
  return new TreeError(
    "modified",
    "A node was spliced up while the walk was among its children: an ancestor of the current " +
      "node, or in inOrder the node itself. List the nodes with findAll, then edit.",
  );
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
    if (departure.kind === "splice" || departure.heirs.length > 0) {
      // Whatever took its place is visited instead, which for a spliced leaf is nothing.
      for (const heir of heirsOf([departure], reverse)) listed.push(heir);
    } else if (mark.node.parent) {
      // It has moved, but is still in a tree.
      return mark.node;
    }
  }
  if (frame.parent === null) return null;
  frame.listed = null;
  return firstBelow(frame.parent, reverse);
}
