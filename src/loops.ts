// Finds an object inside itself for one comparison a node (Brent's method): each item is compared
// with its ancestor at the last power-of-two depth, which sooner or later lies on the loop and is
// further from the next such depth than the loop is long.
import { isObject, TreeError } from "./errors.js";

/** Whether the items below this depth are to be compared with the item at it. */
export function isCheckpoint(depth: number): boolean {
  return (depth & (depth - 1)) === 0;
}

/** Throws `cycle` if `item` is the very object that its checkpoint is. */
export function checkNoLoop(item: unknown, checkpoint: unknown, depth: number): void {
  if (item === checkpoint && isObject(item)) {
    throw new TreeError(
      "cycle",
      `The item at depth ${depth} is its own ancestor. Leave back-references out of the children.`,
    );
  }
}
