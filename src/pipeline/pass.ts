// What topDown and bottomUp share. Each keeps its jobs in a tree that mirrors the caller's.
import type { TreeNode } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import type { ScheduleOptions, Work } from "./schedule.js";

/** The options of {@link topDown} and {@link bottomUp}. */
export interface PassOptions<T> extends ScheduleOptions {
  /**
   * Gets each failure of an action, and lets the pass go on. The failed node has no result:
   * `topDown` leaves out its subtree, and `bottomUp` gives its parent one result fewer. `onError`
   * may be async. If it throws, the pass fails.
   */
  onError?: ((error: unknown, node: TreeNode<T>) => unknown) | undefined;
}

/** One node's turn in a pass. */
export interface Turn<T, R> {
  readonly node: TreeNode<T>;
  succeeded: boolean;
  result: R | undefined;
}

/** Notes a turn's result. */
export function succeed<T, R>(turn: Turn<T, R>, result: R): void {
  turn.succeeded = true;
  turn.result = result;
}

/** How the scheduler is to treat failures, given the caller's `onError`. */
export function failureHandling<T, Job extends TreeNode<Turn<T, unknown>>>(
  options: PassOptions<T> | undefined,
  drop: (job: Job) => void,
): Work<Job, unknown>["recover"] {
  const onError = options?.onError;
  if (onError === undefined) return undefined;
  checkFunction("onError", onError);
  return { report: (job, error) => onError(error, job.value.node), drop };
}

/** The results of the jobs that succeeded, in the order given. */
export function resultsOf<T, R>(jobs: Iterable<TreeNode<Turn<T, R>>>): Map<TreeNode<T>, R> {
  const results = new Map<TreeNode<T>, R>();
  for (const { value } of jobs) if (value.succeeded) results.set(value.node, value.result as R);
  return results;
}
