// How a walk goes on after an edit. A walk of a tree that nobody edits only opens and closes the log.
//
// A node gets a new stamp whenever it leaves its place. Nodes that keep their stamps keep their
// order, so if the current node has moved, either neighbour that has not says where to go on.
//
// That is not enough for `replace`, `wrap` and `spliceUp`, which hand a node's place to its heirs:
// by their links, heirs look like any other siblings. These edits write to a log. It is not on the
// nodes, and lasts only while a walk is open, so that an edit keeps nothing alive.
import { TreeError } from "../errors.js";
import type { Stamp, TreeNode } from "../node.js";
import { firstBelow, type Frame, type Mark, nextBeside } from "./frame.js";

/** What all open walks share. */
export interface EditLog {
  walks: number;
  /** How many handovers there have been. */
  time: number;
  /** Made by the first handover, so that a bundle without those edits holds none of its code. */
  history?: History | undefined;
}

// Global, because one copy of the package may edit what another walks. Weak, because a generator
// that is dropped halfway never closes the log.
const LOG = /* @__PURE__ */ Symbol.for("treewright.editLog");
const shared = globalThis as { [LOG]?: WeakRef<EditLog> };

/** Starts to log edits, until `closeLog`. */
export function openLog(): EditLog {
  let log = shared[LOG]?.deref();
  if (!log) shared[LOG] = new WeakRef((log = { walks: 0, time: 0, history: undefined }));
  log.walks++;
  return log;
}

/** Forgets the edits, unless another walk is still open. */
export function closeLog(log: EditLog): void {
  if (--log.walks === 0) log.history = undefined;
}

/** Whether the node has not been removed since it was marked. */
export function isKept<T>({ node, stamp }: Mark<T>, log: EditLog): boolean {
  return node.stamp === stamp || node.parent !== null || !!log.history?.isLiftedRoot(node);
}

/** Adds to `found` the children of the marked node, with those that `spliceUp` has lifted since. */
export function childrenOfMarked<T>(
  mark: Mark<T>,
  { history }: EditLog,
  reverse: boolean,
  found: TreeNode<T>[] = [],
): TreeNode<T>[] {
  if (history && mark.node.stamp !== mark.stamp) {
    for (const { node } of history.liftedBy(history.splicesOf(mark), !reverse)) found.push(node);
  }
  for (let child = firstBelow(mark.node, reverse); child; child = nextBeside(child, reverse))
    found.push(child);
  return found;
}

/** Whether a node that has moved has children to come: under it, or lifted by `spliceUp`. */
export function stillHasChildren<T>(mark: Mark<T>, log: EditLog): boolean {
  return isKept(mark, log) || !!log.history?.splicesOf(mark).length;
}

/**
 * The sibling to visit after the frame's node, where the node's own links cannot tell.
 *
 * @throws `modified` if nothing else can either.
 */
export function recover<T>(frame: Frame<T>, log: EditLog, reverse: boolean): TreeNode<T> | null {
  const { parent, next, previous } = frame;
  if (!parent) return log.history?.takeLifted(frame, reverse) ?? null;
  const afterHeirs = log.history?.nextAfterHeirs(frame, reverse);
  if (afterHeirs !== undefined) return afterHeirs;
  // A neighbour that has moved is undefined here, and null stands for the end of the list.
  const neighbours = [
    next?.stamp === frame.nextStamp ? next : undefined,
    previous?.stamp === frame.previousStamp ? previous : undefined,
  ];
  const [ahead, behind] = reverse ? neighbours.reverse() : neighbours;
  if (ahead !== undefined) return ahead;
  if (behind === undefined) throw lostPlace();
  return behind ? nextBeside(behind, reverse) : firstBelow(parent, reverse);
}

/** The error for a walk that cannot go on. */
function lostPlace(): TreeError {
  return new TreeError("modified", "The walk lost its place. List the nodes, then edit.");
}

/** How a node left its place in a `replace`, `wrap` or `spliceUp`. */
interface Departure {
  /** The node's stamp while it held the place. */
  readonly stamp: Stamp;
  readonly hadParent: boolean;
  /** Whether the heirs are the node's own children. */
  readonly isSplice: boolean;
}

/** One entry of the log. */
interface Handover<T> extends Departure {
  readonly time: number;
  readonly heirs: readonly Mark<T>[];
  /** The same node's handover before this one. */
  readonly earlier: Handover<T> | undefined;
}

function liftsNodes<T>({ isSplice, heirs }: Handover<T>): boolean {
  return isSplice && heirs.length > 0;
}

/** Tells the open walks, if there are any, that `heirs` have taken the place of `old`. */
export function logHandover<T>(
  old: TreeNode<T>,
  heirs: readonly TreeNode<T>[],
  departure: Departure,
): void {
  const log = shared[LOG]?.deref();
  if (!log?.walks) return;
  (log.history ??= new History()).add(old, heirs, departure, ++log.time);
}

/** The handovers since the oldest open walk began. */
class History {
  private readonly latest = new WeakMap<object, Handover<unknown>>();
  /** The stamps of nodes that lost their parent to a splice, which is no removal. */
  private readonly liftedRoots = new WeakSet<Stamp>();

  add<T>(
    old: TreeNode<T>,
    nodes: readonly TreeNode<T>[],
    departure: Departure,
    time: number,
  ): void {
    const { stamp, hadParent, isSplice } = departure;
    const heirs = nodes.map((node) => ({ node, stamp: node.stamp, time }));
    this.latest.set(old, {
      stamp,
      hadParent,
      isSplice,
      time,
      heirs,
      earlier: this.latest.get(old),
    });
    if (!hadParent) for (const heir of heirs) this.liftedRoots.add(heir.stamp);
  }

  isLiftedRoot(node: TreeNode<unknown>): boolean {
    return this.liftedRoots.has(node.stamp);
  }

  /** The splices that took children from the marked node, unless it had been removed by then. */
  splicesOf<T>(mark: Mark<T>): Handover<T>[] {
    return this.since(mark.node, mark.time).filter(
      (handover) =>
        liftsNodes(handover) &&
        (handover.hadParent ||
          handover.stamp === mark.stamp ||
          this.liftedRoots.has(handover.stamp)),
    );
  }

  /** The nodes that now hold the places of the children that `splices` lifted, the next one last. */
  liftedBy<T>(splices: Handover<T>[], reverse: boolean): Mark<T>[] {
    return this.holdersOf(
      splices.flatMap(({ heirs }) => heirs),
      reverse,
    );
  }

  /**
   * Sees to the children that were lifted from the frame's node. Those in the node's own place are
   * visited as its siblings. Returns any others, with the children it has now, to visit below it.
   */
  openLifted<T>(frame: Frame<T>, reverse: boolean): Mark<T>[] | undefined {
    const splices = this.splicesOf(frame);
    const inPlace = splices.filter(({ stamp }) => stamp === frame.stamp);
    for (const mark of this.liftedBy(inPlace, reverse)) (frame.lifted ??= []).push(mark);
    const elsewhere = splices.filter(({ stamp }) => stamp !== frame.stamp);
    if (elsewhere.length === 0) return undefined;
    const below: Mark<T>[] = [];
    for (let node = firstBelow(frame.node, !reverse); node; node = nextBeside(node, !reverse)) {
      below.push({ node, stamp: node.stamp, time: splices.at(-1)!.time });
    }
    const lifted = below.concat(this.liftedBy(elsewhere, reverse));
    return lifted.length > 0 ? lifted : undefined;
  }

  /** Takes the next of a frame's lifted nodes that has not been removed, or else its heirs. */
  takeLifted<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | undefined {
    for (let mark = frame.lifted?.pop(); mark; mark = frame.lifted!.pop()) {
      const { node, stamp } = mark;
      if (node.stamp === stamp) return node;
      if (node.parent && !this.handoverOf(mark)) return node;
      for (const heir of this.holdersOf([mark], reverse)) frame.lifted!.push(heir);
    }
    return undefined;
  }

  /** Where the heirs of the frame's node say to go on, or undefined if it has none. */
  nextAfterHeirs<T>(frame: Frame<T>, reverse: boolean): TreeNode<T> | null | undefined {
    // A splice of the parent has moved all the siblings, and left their stamps.
    if (this.since(frame.parent!, frame.time).some(liftsNodes)) throw lostPlace();
    const holders = this.holdersOf([frame], reverse);
    // `openLifted` has left a list here if the heirs are children that were still to come.
    const areToCome = frame.lifted !== undefined;
    frame.lifted = undefined;
    return holders[0] && (areToCome ? holders.at(-1)!.node : nextBeside(holders[0].node, reverse));
  }

  /** Who holds the places of `marks` now, the next one last. An heir may have heirs of its own. */
  private holdersOf<T>(marks: readonly Mark<T>[], reverse: boolean): Mark<T>[] {
    const lastToFirst: Mark<T>[] = [];
    const pending = marks.slice();
    for (let mark = pending.pop(); mark; mark = pending.pop()) {
      if (mark.node.stamp === mark.stamp) lastToFirst.push(mark);
      else for (const heir of this.handoverOf(mark)?.heirs ?? []) pending.push(heir);
    }
    return reverse ? lastToFirst.reverse() : lastToFirst;
  }

  /** The handover by which the node left the place where it was marked. */
  private handoverOf<T>({ node, stamp, time }: Mark<T>): Handover<T> | undefined {
    return this.since(node, time).find((handover) => handover.stamp === stamp);
  }

  /** The node's handovers after `time`, the earliest first. */
  private since<T>(node: TreeNode<T>, time: number): Handover<T>[] {
    const found: Handover<T>[] = [];
    let handover = this.latest.get(node) as Handover<T> | undefined;
    for (; handover && handover.time > time; handover = handover.earlier) found.push(handover);
    return found.reverse();
  }
}
