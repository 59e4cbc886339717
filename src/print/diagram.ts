import type { Roots, TreeNode } from "../core/node.js";
import { walk } from "../traversal/walk.js";
import { labeller, type LabelOptions, showControls } from "./label.js";

/** The options of {@link toDot} and {@link toMermaid}. */
export interface DiagramOptions<T> extends LabelOptions<T> {
  /** How far below the roots to draw: 0 is the roots alone. By default there is no limit. */
  maxDepth?: number | undefined;
}

/**
 * The statements of a diagram in pre-order, indented: each node, then the edge from its parent.
 * Nodes are called n0, n1…, so a label is never a name.
 */
export function statements<T>(
  roots: Roots<T>,
  options: DiagramOptions<T> | undefined,
  writeNode: (id: string, text: string) => string,
  writeEdge: (parentId: string, id: string) => string,
): string[] {
  const label = labeller(options);
  const lines: string[] = [];
  const idAtDepth: string[] = [];
  let count = 0;
  const write = (node: TreeNode<T>, depth: number): void => {
    const id = `n${count++}`;
    idAtDepth[depth] = id;
    lines.push(`  ${writeNode(id, showControls(label(node)))}`);
    if (depth > 0) lines.push(`  ${writeEdge(idAtDepth[depth - 1]!, id)}`);
  };
  walk(roots, write, { maxDepth: options?.maxDepth });
  return lines;
}
