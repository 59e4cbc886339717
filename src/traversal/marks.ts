// What has become of one node since a walk marked it. See journal.ts for the terms.
import { type Departure, JOURNAL, type Journal, type Mark } from "../journal.js";
import type { TreeNode } from "../node.js";
import { firstBelow, nextBeside } from "./direction.js";

/** The journal with which to mark `node`: its own if it has one, and otherwise its parent's. */
export function journalFor<T>(node: TreeNode<T>): Journal<TreeNode<T>> {
  if (node[JOURNAL].isShared && node.parent === null) {
    // Nothing else could tell where its children went, if it is given some and then spliced. Unlike
    // an assignment, this is no error on a frozen node and no change to a reactive one.
    Reflect.defineProperty(node, JOURNAL, { value: { entry: null } });
  }
  return (node[JOURNAL].isShared ? (node.parent ?? node) : node)[JOURNAL];
}

/** How the node left the place where it was marked, if it has. */
export function firstDeparture<Node>({ node, journal }: Mark<Node>): Departure<Node> | undefined {
  for (let { entry } = journal; entry;) {
    const { departure, rest } = entry;
    if (departure.node === node) return departure;
    // Once a splice has lifted the node, its old parent's journal says no more of it.
    const asHeir = departure.heirs.find((heir) => heir.node === node);
    entry = (asHeir?.journal ?? rest).entry;
  }
  return undefined;
}

function allDepartures<Node>(mark: Mark<Node>): Departure<Node>[] {
  const found: Departure<Node>[] = [];
  for (let last = firstDeparture(mark); last; last = firstDeparture(last)) found.push(last);
  return found;
}

/** Whether the node has not been removed. One that a splice has made a root was not. */
export function isKept<T>(mark: Mark<TreeNode<T>>): boolean {
  return mark.node.parent !== null || isInTreeAfter(allDepartures(mark).at(-1));
}

function isInTreeAfter<Node>(departure: Departure<Node> | undefined): boolean {
  return departure === undefined || departure.kind === "move";
}

/** Whether this is a splice of a node that had children. */
export function liftsChildren<Node>({ kind, heirs }: Departure<Node>): boolean {
  return kind === "splice" && heirs.length > 0;
}

/** The splices that took children from the node, unless it had been removed by then. */
export function splicesOf<Node>(mark: Mark<Node>): Departure<Node>[] {
  return allDepartures(mark).filter(
    (departure, index, all) =>
      liftsChildren(departure) && (departure.hadParent || isInTreeAfter(all[index - 1])),
  );
}

/**
 * The nodes that now hold the places which `departures` left, the next one in the walk last. An
 * heir that has departed too gives way to its own heirs.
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
