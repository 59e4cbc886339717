import type { Roots } from "../core/node.js";
import { livePaths } from "../traversal/livePaths.js";
import { drawer, type RenderOptions } from "./drawing.js";

/**
 * Yields the lines of {@link render} one at a time, with no limit on their total length. It is
 * lazy, and linear in the text that you read.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if you
 * splice up an ancestor of the current node.
 */
export function* renderLines<T>(
  roots: Roots<T>,
  options?: RenderOptions<T>,
): Generator<string, void, undefined> {
  const draw = drawer(options);
  for (const path of livePaths(roots, options?.maxDepth))
    yield* draw(path.at(-1)!, path.length - 1);
}
