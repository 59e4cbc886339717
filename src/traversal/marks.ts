// What has become of one node since a walk marked it. See journal.ts for the terms.
import type { Departure, Mark } from "../core/journal.js";
import type { TreeNode } from "../core/node.js";
import { firstBelow, nextBeside } from "./direction.js";

/** How the node left the place where it was marked, if it has. */
export function firstDeparture<Node>({ node, journal }: Mark<Node>): Departure<Node> | undefined {
  for (let { entry } = journal; entry;) {
    const { departure, rest } = entry;
    if (departure.node === node) return departure;
    // A frame reads the parent's journal. If the parent is spliced up, that says no more of the
    // node, so the search goes on in the node's own.
    const asHeir = departure.heirs.find((heir) => heir.node === node);
    entry = (asHeir?.journal ?? rest).entry;
  }
  return undefined;
}

/** Every departure of the node since the mark, the earliest first. */
function allDepartures<Node>(mark: Mark<Node>): Departure<Node>[] {
  const found: Departure<Node>[] = [];
  for (let last = firstDeparture(mark); last; last = firstDeparture(last)) found.push(last);
  return found;
}

/**
 * Whether the node is still in a tree. Having no parent does not settle that: it may have been a
 * root all along, or have become one when its parent was spliced up.
 */
export function isKept<T>(mark: Mark<TreeNode<T>>): boolean {
  return mark.node.parent !== null || !isRemoval(allDepartures(mark).at(-1));
}

/** Whether the departure left its node in no tree, as all but a move do. */
function isRemoval<Node>(departure: Departure<Node> | undefined): boolean {
  return departure !== undefined && departure.kind !== "move";
}

/** Whether this is a splice of a node that had children. */
export function liftsChildren<Node>({ kind, heirs }: Departure<Node>): boolean {
  return kind === "splice" && heirs.length > 0;
}

/**
 * The splices that lifted children from the node. One of a node that had been removed does not
 * count, since those children had left the tree with it.
 */
export function splicesOf<Node>(mark: Mark<Node>): Departure<Node>[] {
  return allDepartures(mark).filter((departure, index, all) => {
    const wasInTree = departure.hadParent || !isRemoval(all[index - 1]);
    return wasInTree && liftsChildren(departure);
  });
}

/**
 * The nodes that now hold the places which `departures` left, the next one in the walk last. An
 * heir that has departed too gives way to its own heirs: if b in `r(a,b(x,y(z)))` is spliced up,
 * and then y, the heirs of b are x and z.
 */
export function heirsOf<Node>(departures: Departure<Node>[], reverse: boolean): Mark<Node>[] {
  const lastToFirst: Mark<Node>[] = [];
  const pending = departures.flatMap(({ heirs }) => heirs);
  for (let mark = pending.pop(); mark; mark = pending.pop()) {
    const departure = firstDeparture(mark);
    if (departure) for (const heir of departure.heirs) pending.push(heir);
    else lastToFirst.push(mark);
  }
  return reverse ? lastToFirst.reverse() : lastToFirst;
}

/** Adds to `found` the children that splices have lifted from the node, and those that it has. */
export function childrenOfMarked<T>(
  mark: Mark<TreeNode<T>>,
  reverse: boolean,
  found: TreeNode<T>[] = [],
): TreeNode<T>[] {
  if (mark.journal.entry !== null) {
    for (const { node } of heirsOf(splicesOf(mark), reverse).reverse()) found.push(node);
  }
  for (let child = firstBelow(mark.node, reverse); child; child = nextBeside(child, reverse))
    found.push(child);
  return found;
}
