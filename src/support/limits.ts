import { checkCount } from "./checks.js";
import { TreeError } from "./errors.js";

/** What everything that builds a tree from outside data takes. */
export interface LimitOptions {
  /**
   * Throw `limit` rather than make more nodes than this. Default 5,000,000. Entries that make no
   * node, such as a repeated path, a null child or an empty row, do not count, but 20,000,000 of
   * them in a row throw `limit` too. So an endless source ends in an error.
   */
  maxNodes?: number | undefined;
}

/**
 * A function to call before each new node, which throws `limit` once there are too many. `advice`
 * is what its message adds.
 */
export function nodeCounter(options: LimitOptions | undefined, advice: string = ""): () => void {
  const { maxNodes = 5e6 } = options ?? {};
  checkCount("maxNodes", maxNodes, 0);
  let count = 0;
  return () => {
    if (++count > maxNodes) {
      throw new TreeError(
        "limit",
        `More than ${maxNodes} nodes. If that is right, raise maxNodes.${advice}`,
      );
    }
  };
}

/**
 * What a `limit` adds where children may be shared, as in a schema that uses a type twice. `cutOff`
 * names the option that ends a descent, if the function has one.
 */
export function sharingAdvice(cutOff?: string): string {
  const goLessDeep = cutOff ? `go less deep with ${cutOff}, or ` : "";
  return ` Shared children count each time they appear: ${goLessDeep}keep a Set of those seen and leave them out.`;
}

/**
 * `nodeCounter` for children that a function gives. They may be shared, or form a loop of ids or of
 * fresh objects, which shows only here. `cutOff` is as for `sharingAdvice`.
 */
export function loopCounter(options: LimitOptions | undefined, cutOff?: string): () => void {
  return nodeCounter(
    options,
    sharingAdvice(cutOff) +
      " To rule out a loop, give the same object for the same thing each time: a loop then throws cycle.",
  );
}

/**
 * Throws `limit` once `count` items in a row have made no node. They take no memory and do not count
 * towards `maxNodes`, so nothing else would end a source that gives them for ever.
 */
export function checkIdleRun(count: number): void {
  if (count >= 2e7) {
    throw new TreeError("limit", "20,000,000 items in a row made no node. Is the source endless?");
  }
}

/** Reads a source that may be endless. `take` gets each item, and says whether it made a node. */
export function readEach<Item>(
  source: Iterable<Item>,
  take: (item: Item, index: number) => boolean,
): void {
  let index = 0;
  let idle = 0;
  for (const item of source) {
    if (take(item, index++)) idle = 0;
    else checkIdleRun(++idle);
  }
}
