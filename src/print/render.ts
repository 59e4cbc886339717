import type { Roots, TreeNode } from "../core/node.js";
import { TreeError } from "../support/errors.js";
import { walk } from "../traversal/walk.js";
import { drawer, type RenderOptions } from "./drawing.js";

const MAX_TEXT_LENGTH = 100_000_000;

/**
 * Draws the trees as text, without a final newline. A label may have several lines, and the
 * branches go on beside them.
 *
 * It is linear in the text. Each line is indented by its depth, so the text of a deep tree grows
 * with the square of that depth. Set `maxDepth`, or take one line at a time from
 * {@link renderLines}.
 *
 * @throws `limit` if the text would pass 100,000,000 characters; `invalid` if a root is not a node
 * or an option has the wrong form; `modified` if a callback splices up an ancestor of the node that
 * it was given.
 * @example
 * render(createNode(1, [createNode(2), createNode(3)]));
 * // 1
 * // ├── 2
 * // └── 3
 */
export function render<T>(roots: Roots<T>, options?: RenderOptions<T>): string {
  const draw = drawer(options);
  const lines: string[] = [];
  let length = -1;
  const addLines = (node: TreeNode<T>, depth: number): void => {
    for (const line of draw(node, depth)) {
      length += line.length + 1;
      lines.push(line);
    }
    if (length > MAX_TEXT_LENGTH) {
      throw new TreeError(
        "limit",
        "The drawing would pass 100,000,000 characters. Use renderLines, or set maxDepth.",
      );
    }
  };
  walk(roots, addLines, { maxDepth: options?.maxDepth });
  return lines.join("\n");
}
