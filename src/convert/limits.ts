import { checkCount } from "../checks.js";
import { TreeError } from "../errors.js";

/** What everything that builds a tree from outside data takes. */
export interface LimitOptions {
  /** Throw `limit` rather than make more nodes than this. Default 5,000,000. */
  maxNodes?: number | undefined;
}

/** A function to call before each new node, which throws `limit` once there are too many. */
export function nodeCounter({ maxNodes = 5e6 }: LimitOptions): () => void {
  checkCount("maxNodes", maxNodes, 0);
  let count = 0;
  return () => {
    if (++count > maxNodes) {
      throw new TreeError(
        "limit",
        `More than ${maxNodes} nodes. If that is right, raise maxNodes.`,
      );
    }
  };
}
