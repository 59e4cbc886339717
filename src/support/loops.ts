// Finds an object inside itself for one comparison an item. A path that has entered a loop repeats
// for ever, so it is enough to compare each item with one ancestor, if the distance to that ancestor
// keeps growing. Which ancestor depends on what the caller has at hand:
//
// - The item functions hold the whole path, and take the ancestor halfway down it (Floyd's method).
// - `unfold` and `unfoldAsync` hold no path. They carry a checkpoint: the ancestor at the last depth
//   that was a power of two (Brent's method).
import { isObject, TreeError } from "./errors.js";

/** Whether the item at this depth becomes the checkpoint for the items below it. */
export function isCheckpoint(depth: number): boolean {
  return (depth & (depth - 1)) === 0;
}

/** Throws `cycle` if `item` is the very object that its chosen ancestor is. */
export function checkNoLoop(item: unknown, ancestor: unknown, depth: number): void {
  if (item === ancestor && isObject(item)) {
    throw new TreeError(
      "cycle",
      `The item at depth ${depth} is its own ancestor. Leave back-references out of the children.`,
    );
  }
}
