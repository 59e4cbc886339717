import { checkFunction } from "../checks.js";
import { link } from "../links.js";
import { type Roots, TreeNode } from "../node.js";
import { outermostRoots } from "../roots.js";
import { preOrder } from "../traversal/preOrder.js";
import { type PassOptions, recovery, resultsOf, succeed, type Turn, turnOf } from "./pass.js";
import { schedule } from "./schedule.js";

/**
 * Runs `action` once on each node, as soon as its parent's is done and with the parent's result.
 * Resolves to the results in pre-order. A node's children are read when its action ends. O(n).
 *
 * Rejects, once running actions have settled, with the first error or the signal's reason. With
 * `onError`, it leaves out the failed branch instead.
 *
 * @example
 * await topDown(root, async (node, parentId: string | undefined) => upload(node.value, parentId));
 */
export async function topDown<T, R>(
  roots: Roots<T>,
  action: (node: TreeNode<T>, parentResult: R | undefined) => R | PromiseLike<R>,
  options: PassOptions<T> = {},
): Promise<Map<TreeNode<T>, R>> {
  checkFunction("action", action);
  // An action may move a node that has had its turn under one that has not.
  const met = new Set<TreeNode<T>>();
  const jobFor = (node: TreeNode<T>): TreeNode<Turn<T, R>> => {
    met.add(node);
    return new TreeNode(turnOf(node));
  };
  const tops = outermostRoots(roots).map(jobFor);
  const ready = tops.slice().reverse();
  await schedule<TreeNode<Turn<T, R>>, R>(
    {
      ready,
      run: (job) => action(job.value.node, job.parent?.value.result),
      finish(job, result) {
        succeed(job.value, result);
        for (let child = job.value.node.lastChild; child; child = child.previousSibling) {
          if (!met.has(child)) ready.push(link(job, jobFor(child), job.firstChild));
        }
      },
      recover: recovery(options, () => {}),
    },
    options,
  );
  return resultsOf(preOrder(tops));
}
