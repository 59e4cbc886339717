// How a walk survives edits. Before it hands a node out, it notes the node, its two neighbours and
// how often each has moved. Nodes that have not moved keep their order, so any one of the three
// that is still in place tells the walk exactly where to go on.
//
// The hot paths compare with null outright: V8 takes longer to find an object truthy.
import { TreeError } from "../errors.js";
import type { TreeNode } from "../node.js";
import { type Course, firstBelow, nextBeside, nextRoot } from "./course.js";
import type { Succeeded } from "./succession.js";

/** A node as it was when a walk reached it. */
export interface Sighting<T> {
  readonly node: Succeeded<T>;
  readonly moves: number;
  readonly depth: number;
}

/** A sighting with the node's surroundings. */
export interface Place<T> extends Sighting<T> {
  /** The neighbours, ahead and behind in the walk's direction, each with its `moves`. */
  readonly next: TreeNode<T> | null;
  readonly back: TreeNode<T> | null;
  readonly nextMoves: number | undefined;
  readonly backMoves: number | undefined;
  /** Null at the walk's roots. */
  readonly parent: Sighting<T> | null;
}

/** A place in a depth-first walk, which comes back to the parent's. */
export interface Bookmark<T> extends Place<T> {
  readonly parent: Bookmark<T> | null;
}

/** Notes where `node` stands. */
export function bookmark<T, Parent extends Sighting<T> | null>(
  course: Course<T>,
  node: TreeNode<T>,
  parent: Parent,
): Place<T> & { readonly parent: Parent } {
  const next = course.reverse ? node.previousSibling : node.nextSibling;
  const back = course.reverse ? node.nextSibling : node.previousSibling;
  return {
    node,
    moves: node.moves,
    depth: parent === null ? 0 : parent.depth + 1,
    next,
    back,
    nextMoves: next?.moves,
    backMoves: back?.moves,
    parent,
  };
}

/** Whether the node has not been removed since the sighting. */
export function isKept<T>(seen: Sighting<T>): boolean {
  return seen.node.moves === seen.moves || seen.node.parent !== null;
}

/** Whether the node's children are to come, be they still under it or lifted by `spliceUp`. */
export function isOpen<T>(course: Course<T>, seen: Sighting<T>): unknown {
  return (
    seen.depth < course.maxDepth &&
    (isKept(seen) || seen.node.succession?.lifted(seen)) &&
    (!course.descend || course.descend(seen.node))
  );
}

/**
 * The sibling or root to visit after the noted node, whatever has happened to it since.
 * `open` says that children lifted into its place are still to come.
 */
export function nextAfter<T>(course: Course<T>, mark: Place<T>, open: unknown): TreeNode<T> | null {
  if (mark.node.moves === mark.moves && mark.parent !== null) return nextBeside(course, mark.node);
  // A spliced parent has moved the node and all its siblings.
  if (!mark.parent?.node.succession?.lifted(mark.parent)) {
    const node = mark.node.succession?.resume(course, mark, open);
    if (node !== undefined) return node;
    if (mark.parent === null) return nextRoot(course);
    if (mark.nextMoves === mark.next?.moves) return mark.next;
    if (mark.backMoves === mark.back?.moves) {
      return mark.back === null
        ? firstBelow(course, mark.parent.node)
        : nextBeside(course, mark.back);
    }
  }
  throw new TreeError("modified", "The walk lost its place. List the nodes, then edit.");
}
