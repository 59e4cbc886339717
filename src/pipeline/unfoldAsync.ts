import type { UnfoldOptions } from "../convert/unfold.js";
import { link } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkCount, checkFunction } from "../support/checks.js";
import { isObject } from "../support/errors.js";
import { checkIdleRun, loopCounter, readEach } from "../support/limits.js";
import { checkNoLoop, isCheckpoint } from "../support/loops.js";
import { checkChildren, type Children, isThenable } from "../traversal/checkChildren.js";
import { schedule, type ScheduleOptions } from "./schedule.js";

/** What `unfoldAsync` takes. */
export interface UnfoldAsyncOptions extends UnfoldOptions, ScheduleOptions {}

type Listing<T> = Children<T> | AsyncIterable<T | null | undefined>;

/** A node whose children are to be listed. */
interface Job<T> {
  readonly node: TreeNode<T>;
  readonly depth: number;
  /** The item that the children are compared with, to find a loop. */
  readonly checkpoint: T;
}

/**
 * {@link unfold} for children that take time to list, several nodes at once. `getChildren` may
 * return a promise or an async iterable, such as the pages of an API. Siblings keep the order it
 * gives. O(n).
 *
 * `maxNodes` counts nodes, not the calls that are pending. With `concurrency: Infinity`, an endless
 * source may run out of memory first. If you leave out what was seen before, an item that two
 * parents list goes under the one whose reply came first.
 *
 * @throws `cycle`, `invalid` and `limit` as {@link unfold} does, by rejecting. On the first error
 * or an abort, no new call starts. Once the running ones have settled, it rejects with that error
 * or the signal's reason.
 */
export async function unfoldAsync<T>(
  item: T,
  getChildren: (item: T) => Listing<T> | PromiseLike<Listing<T>>,
  options?: UnfoldAsyncOptions,
): Promise<TreeNode<T>> {
  const { maxDepth = Infinity } = options ?? {};
  checkFunction("getChildren", getChildren);
  checkCount("maxDepth", maxDepth, 0);
  const countNode = loopCounter(options, "maxDepth");
  countNode();
  const root = new TreeNode(item);
  const ready: Job<T>[] = [];

  function enqueue(node: TreeNode<T>, depth: number, checkpoint: T): void {
    if (depth >= maxDepth) return;
    ready.push({ node, depth, checkpoint: isCheckpoint(depth) ? node.value : checkpoint });
  }

  /** Says whether there was a child to add. */
  function addChild(job: Job<T>, child: T | null | undefined): boolean {
    if (child === null || child === undefined) return false;
    checkNoLoop(child, job.checkpoint, job.depth + 1);
    countNode();
    link(job.node, new TreeNode(child), null);
    return true;
  }

  async function addStream(
    job: Job<T>,
    stream: AsyncIterable<T | null | undefined>,
    isStopped: () => boolean,
  ): Promise<void> {
    let idle = 0;
    for await (const child of stream) {
      if (isStopped()) return;
      if (addChild(job, child)) idle = 0;
      else checkIdleRun(++idle);
    }
  }

  function run(job: Job<T>, isStopped: () => boolean): void | Promise<void> {
    const addAll = (listing: Listing<T>): void | Promise<void> => {
      if (isObject(listing) && Symbol.asyncIterator in listing)
        return addStream(job, listing, isStopped);
      readEach(checkChildren(listing), (child) => addChild(job, child));
    };
    const listing = getChildren(job.node.value);
    return isThenable(listing) ? Promise.resolve(listing).then(addAll) : addAll(listing);
  }

  function finish({ node, depth, checkpoint }: Job<T>): void {
    for (let child = node.lastChild; child; child = child.previousSibling)
      enqueue(child, depth + 1, checkpoint);
  }

  enqueue(root, 0, item);
  await schedule({ ready, run, finish }, options);
  return root;
}
