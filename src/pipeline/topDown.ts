import { type Mark, markOf } from "../core/journal.js";
import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import { outermostRoots } from "../core/roots.js";
import { checkFunction } from "../support/checks.js";
import { childrenOfMarked } from "../traversal/marks.js";
import { preOrder } from "../traversal/preOrder.js";
import { failureHandling, type PassOptions, resultsOf, succeed, type Turn } from "./pass.js";
import { schedule } from "./schedule.js";

/** A job lets go of its mark once it is over, since a mark holds every later entry. */
type Job<T, R> = TreeNode<Turn<T, R> & { mark: Mark<TreeNode<T>> | null }>;

/**
 * Runs `action` on each node, several at a time, as soon as its parent's action is done. The action
 * also gets the parent's result, which is undefined for a root. Annotate that parameter, since
 * TypeScript cannot infer a type that feeds into itself. Resolves to a `Map` from node to result,
 * in pre-order. O(n).
 *
 * Each node runs once, even if one root lies inside another. A node's children are read when its
 * action ends, so an action may add some. From when a node is lined up until then, the pass holds a
 * record of each move or removal of the node and its children.
 *
 * After the first error or an abort, no new action starts. Once the running ones have settled, the
 * promise rejects with that error or with the signal's reason. With `onError`, the pass leaves out
 * the failed branch instead.
 *
 * @throws `invalid`, as a rejection, if a root is not a node, or `action` or an option has the
 * wrong form.
 * @example
 * await topDown(root, async (node, parentId: string | undefined) => upload(node.value, parentId));
 */
export async function topDown<T, R>(
  roots: Roots<T>,
  action: (node: TreeNode<T>, parentResult: R | undefined) => R | PromiseLike<R>,
  options?: PassOptions<T>,
): Promise<Map<TreeNode<T>, R>> {
  checkFunction("action", action);
  const outermost = outermostRoots(roots);
  // An action may move a node that has had its turn under one that has not.
  const met = new Set<TreeNode<T>>();
  const jobFor = (node: TreeNode<T>): Job<T, R> => {
    met.add(node);
    const turn: Job<T, R>["value"] = {
      node,
      mark: markOf(node),
      succeeded: false,
      result: undefined,
    };
    return new TreeNode(turn);
  };
  const tops = outermost.map(jobFor);
  const ready = tops.slice().reverse();
  const release = (job: Job<T, R>): void => {
    job.value.mark = null;
  };
  const finish = (job: Job<T, R>, result: R): void => {
    succeed(job.value, result);
    for (const child of childrenOfMarked(job.value.mark!, true)) {
      if (!met.has(child)) ready.push(link(job, jobFor(child), job.firstChild));
    }
    release(job);
  };
  const run = (job: Job<T, R>): R | PromiseLike<R> =>
    action(job.value.node, job.parent?.value.result);
  await schedule({ ready, run, finish, recover: failureHandling(options, release) }, options);
  return resultsOf(preOrder(tops));
}
