import type { TreeNode } from "../core/node.js";
import { checkChoice } from "../support/checks.js";
import { labeller, type LabelOptions } from "./label.js";

/** The options of {@link render} and {@link renderLines}. */
export interface RenderOptions<T> extends LabelOptions<T> {
  /** `"unicode"` draws `├── `, and is the default. `"ascii"` draws `|-- `. */
  style?: "unicode" | "ascii" | undefined;
  /** How far below the roots to draw: 0 is the roots alone. By default there is no limit. */
  maxDepth?: number | undefined;
}

const STYLES = {
  unicode: { branch: "├── ", lastBranch: "└── ", trunk: "│   " },
  ascii: { branch: "|-- ", lastBranch: "`-- ", trunk: "|   " },
} as const;

/**
 * A function that draws one node, as its lines. Call it for each node in pre-order. The lines are
 * only ever concatenated, which engines do without copying, so a deep one costs O(1) until read.
 */
export function drawer<T>(
  options: RenderOptions<T> | undefined,
): (node: TreeNode<T>, depth: number) => string[] {
  const { style = "unicode" } = options ?? {};
  checkChoice("style", style, Object.keys(STYLES));
  const { branch, lastBranch, trunk } = STYLES[style];
  const label = labeller(options);
  // What stands left of everything below the current node of each depth.
  const margins = [""];
  return (node, depth) => {
    let lead = "";
    if (depth > 0) {
      const isLast = node.nextSibling === null;
      lead = margins[depth - 1]! + (isLast ? lastBranch : branch);
      margins[depth] = margins[depth - 1]! + (isLast ? "    " : trunk);
    }
    const text = label(node);
    if (!text.includes("\n")) return [lead + text];
    return text.split("\n").map((line, index) => (index === 0 ? lead : margins[depth]!) + line);
  };
}
