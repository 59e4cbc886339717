import type { Roots, TreeNode } from "../core/node.js";
import { outermostRoots } from "../core/roots.js";
import { children } from "../queries/children.js";
import { leaves } from "../queries/subtree.js";
import { checkFunction } from "../support/checks.js";
import { mapTree } from "../transform/mapTree.js";
import { postOrder } from "../traversal/postOrder.js";
import { failureHandling, type PassOptions, resultsOf, succeed, type Turn } from "./pass.js";
import { schedule } from "./schedule.js";

type Job<T, R> = TreeNode<Turn<T, R> & { waitingFor: number }>;

/**
 * Runs `action` on each node, several at a time, as soon as the actions of all its children are
 * done. The action also gets the children's results, in order. Annotate that parameter, since
 * TypeScript cannot infer a type that feeds into itself. Resolves to a `Map` from node to result,
 * in post-order. O(n).
 *
 * Each node runs once, even if one root lies inside another. The whole tree is read at the call, so
 * later edits do not change the pass.
 *
 * After the first error or an abort, no new action starts. Once the running ones have settled, the
 * promise rejects with that error or with the signal's reason. With `onError`, the parent runs
 * without the failed child's result instead.
 *
 * To recompute only what has changed, run it on the changed nodes and their ancestors, as in the
 * second example. {@link filterTree} returns copies, so {@link mapTree} first makes a tree whose
 * values are the original nodes. Take the results of the unchanged children from a cache.
 *
 * @throws `invalid`, as a rejection, if a root is not a node, or `action` or an option has the
 * wrong form.
 * @example
 * await bottomUp(root, async (node, built: Artifact[]) => build(node.value, built));
 * @example
 * const stale = filterTree(mapTree(root, (node) => node), (copy) => changed.has(copy.value));
 * await bottomUp(stale, (copy) => rebuild(copy.value));
 */
export async function bottomUp<T, R>(
  roots: Roots<T>,
  action: (node: TreeNode<T>, childResults: R[]) => R | PromiseLike<R>,
  options?: PassOptions<T>,
): Promise<Map<TreeNode<T>, R>> {
  checkFunction("action", action);
  const tops: Job<T, R>[] = mapTree(outermostRoots(roots), (node) => ({
    node,
    waitingFor: node.childCount,
    succeeded: false,
    result: undefined,
  }));
  const ready = leaves(tops).reverse();
  const release = ({ parent }: Job<T, R>): void => {
    if (!parent) return;
    parent.value.waitingFor--;
    if (parent.value.waitingFor === 0) ready.push(parent);
  };
  await schedule<Job<T, R>, R>(
    {
      ready,
      run(job) {
        const done = children(job).filter((child) => child.value.succeeded);
        return action(
          job.value.node,
          done.map((child) => child.value.result as R),
        );
      },
      finish(job, result) {
        succeed(job.value, result);
        release(job);
      },
      recover: failureHandling(options, release),
    },
    options,
  );
  return resultsOf(postOrder(tops));
}
