import { checkCount } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { listRoots } from "../roots.js";

/** What every traversal but `inOrder` takes. */
export interface TraversalOptions<T> {
  /** How far below the roots to go: 0 is the roots alone. */
  maxDepth?: number | undefined;
  /** Return false to visit a node but not its children. */
  descend?: ((node: TreeNode<T>) => unknown) | undefined;
  /** Take siblings and roots last to first. */
  reverse?: boolean | undefined;
}

/** A walk's checked options, and the roots still to come with the next one last. */
export interface Course<T> {
  readonly roots: TreeNode<T>[];
  readonly maxDepth: number;
  readonly descend: ((node: TreeNode<T>) => unknown) | undefined;
  readonly reverse: boolean;
}

/** Checks a walk's arguments and reads its roots. */
export function planCourse<T>(
  roots: Roots<T>,
  { maxDepth = Infinity, descend, reverse = false }: TraversalOptions<T> = {},
): Course<T> {
  checkCount("maxDepth", maxDepth, 0);
  const list = listRoots(roots);
  return { roots: reverse ? list : list.reverse(), maxDepth, descend, reverse };
}

/** The child that comes first in the walk's direction. */
export function firstBelow<T>(course: Course<T>, node: TreeNode<T>): TreeNode<T> | null {
  return course.reverse ? node.lastChild : node.firstChild;
}

/** The sibling that comes next in the walk's direction. */
export function nextBeside<T>(course: Course<T>, node: TreeNode<T>): TreeNode<T> | null {
  return course.reverse ? node.previousSibling : node.nextSibling;
}

/** Takes the next root. */
export function nextRoot<T>(course: Course<T>): TreeNode<T> | null {
  return course.roots.pop() ?? null;
}
