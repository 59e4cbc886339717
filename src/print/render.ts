import type { Roots, TreeNode } from "../core/node.js";
import { TreeError } from "../support/errors.js";
import { walk } from "../traversal/walk.js";
import { drawer, type RenderOptions } from "./drawing.js";

const MAX_TEXT_LENGTH = 100_000_000;

/**
 * Draws the trees as text, without a final newline. Linear in the text.
 *
 * @throws `limit` if the text would pass 100,000,000 characters.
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
