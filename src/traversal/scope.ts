import type { Mark } from "../core/journal.js";
import type { TreeNode } from "../core/node.js";
import { checkCount, checkFunction } from "../support/checks.js";
import { isKept, splicesOf } from "./marks.js";

/**
 * The options of {@link preOrder}, {@link postOrder}, {@link bfs}, {@link levels} and {@link walk}.
 * As everywhere in the library, you may leave out the whole object, or pass null for it. Inside it,
 * leave an option out or set it to undefined to get its default: `{ maxDepth: null }` throws
 * `invalid`.
 */
export interface TraversalOptions<T> {
  /** How far below the roots to go: 0 is the roots alone. By default there is no limit. */
  maxDepth?: number | undefined;
  /**
   * Return false, or anything falsy, to visit a node but not its children. In pre-order and `bfs`
   * it is called after your visit to the node.
   */
  descend?: ((node: TreeNode<T>) => unknown) | undefined;
  /** Takes siblings and roots last to first. Default false. */
  reverse?: boolean | undefined;
}

/** How far down a traversal goes. */
export interface Scope<T> {
  readonly maxDepth: number;
  readonly descend: TraversalOptions<T>["descend"];
}

/** Checks the options `maxDepth` and `descend`. */
export function scopeOf<T>(options: TraversalOptions<T> | undefined): Scope<T> {
  const { maxDepth = Infinity, descend } = options ?? {};
  checkCount("maxDepth", maxDepth, 0);
  if (descend) checkFunction("descend", descend);
  return { maxDepth, descend };
}

/** Whether the children of a visited node are to come, be they still under it or lifted. */
export function isOpen<T>(scope: Scope<T>, mark: Mark<TreeNode<T>>, depth: number): boolean {
  const { maxDepth, descend } = scope;
  return (
    depth < maxDepth &&
    (mark.journal.entry === null || isKept(mark) || splicesOf(mark).length > 0) &&
    (!descend || !!descend(mark.node))
  );
}
