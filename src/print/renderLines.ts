import type { Roots } from "../core/node.js";
import { livePaths } from "../traversal/livePaths.js";
import { drawer, type RenderOptions } from "./drawing.js";

/** Yields the lines of `render` one at a time, with no limit on their total length. Lazy, O(n). */
export function* renderLines<T>(
  roots: Roots<T>,
  options?: RenderOptions<T>,
): Generator<string, void, undefined> {
  const draw = drawer(options);
  for (const path of livePaths(roots, options?.maxDepth))
    yield* draw(path.at(-1)!, path.length - 1);
}
