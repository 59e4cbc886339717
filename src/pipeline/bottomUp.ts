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
 * Runs `action` once on each node, as soon as its last child's is done and with the children's
 * results in order. Resolves to the results in post-order. The tree is read at the call. O(n).
 *
 * Rejects, once running actions have settled, with the first error or the signal's reason. With
 * `onError`, the parent runs without the failed child's result instead.
 *
 * @example
 * await bottomUp(root, async (node, built: Artifact[]) => build(node.value, built));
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
