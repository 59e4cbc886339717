import type { TreeNode } from "../core/node.js";
import { TreeError } from "../support/errors.js";
import { pathTo } from "./ancestors.js";

/** Where the paths from the root to two nodes part. */
interface Fork<T> {
  readonly common: TreeNode<T> | null;
  /** What is left of each path below `common`, top first. */
  readonly toA: TreeNode<T>[];
  readonly toB: TreeNode<T>[];
}

function fork<T>(a: TreeNode<T>, b: TreeNode<T>): Fork<T> {
  const pathA = pathTo(a);
  const pathB = pathTo(b);
  let shared = 0;
  while (shared < pathA.length && pathA[shared] === pathB[shared]) shared++;
  return { common: pathA[shared - 1] ?? null, toA: pathA.slice(shared), toB: pathB.slice(shared) };
}

/**
 * The lowest node whose subtree holds both nodes, which may be `a` or `b` itself. It is null if
 * they are in different trees. O(depth).
 *
 * @throws `invalid` if `a` or `b` is not a node.
 */
export function commonAncestor<T>(a: TreeNode<T>, b: TreeNode<T>): TreeNode<T> | null {
  return fork(a, b).common;
}

/**
 * The nodes from `a` to `b` by way of their common ancestor, both included. It is null if they are
 * in different trees. O(depth).
 *
 * @throws `invalid` if `a` or `b` is not a node.
 */
export function pathBetween<T>(a: TreeNode<T>, b: TreeNode<T>): TreeNode<T>[] | null {
  const { common, toA, toB } = fork(a, b);
  return common && [...toA.reverse(), common, ...toB];
}

/**
 * A comparator for pre-order: -1 if `a` comes first, 1 if `b` does, and 0 for one node. It costs
 * the depth, plus the siblings between their branches.
 *
 * @throws `invalid` if `a` or `b` is not a node, or if they are in different trees.
 * @example
 * selectedNodes.sort(comparePosition);
 */
export function comparePosition<T>(a: TreeNode<T>, b: TreeNode<T>): number {
  const { common, toA, toB } = fork(a, b);
  if (!common) {
    throw new TreeError("invalid", "Nodes of different trees have no order. Compare rootOf first.");
  }
  const [branchA, branchB] = [toA[0], toB[0]];
  if (!branchA || !branchB) return Math.sign(toA.length - toB.length);
  // Looking ahead from both at once stops at the nearer answer.
  let [afterA, afterB] = [branchA.nextSibling, branchB.nextSibling];
  while (afterA && afterB && afterA !== branchB && afterB !== branchA) {
    afterA = afterA.nextSibling;
    afterB = afterB.nextSibling;
  }
  return afterA === branchB || !afterB ? -1 : 1;
}
