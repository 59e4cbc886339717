import { checkCount } from "./checks.js";
import { TreeError } from "./errors.js";

/** What everything that builds a tree from outside data takes. */
export interface LimitOptions {
  /** Throw `limit` rather than make more nodes than this. Default 5,000,000. */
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

/** `nodeCounter` for children that a function gives. A loop of ids or of fresh objects shows only here. */
export function loopCounter(options: LimitOptions | undefined): () => void {
  return nodeCounter(
    options,
    " Otherwise the likely cause is a loop, such as an id or a symlink that leads back up." +
      " To find it, give the same object for the same thing each time, which throws cycle." +
      " If each thing should appear only once, keep a Set of those seen, and leave them out.",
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
