import type { Roots } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { Cursor } from "./cursor.js";
import type { TraversalOptions } from "./scope.js";
import { followLinks } from "./shortcut.js";
import { is, SKIP_CHILDREN, STOP, type Visit } from "./signals.js";

/** What `walk` calls: one function for pre-order, or `enter` and `leave` around the children. */
export type Visitor<T> = Visit<T> | { enter?: Visit<T> | undefined; leave?: Visit<T> | undefined };

/**
 * Visits every node depth first, with its depth below the walk's root. The fastest traversal: O(n),
 * and as safe to edit in as `preOrder`. `leave` fires for every node entered, until `STOP`.
 *
 * @throws `modified` if you splice up an ancestor of the current node.
 * @example
 * walk(root, (node) => (node.value.hidden ? SKIP_CHILDREN : show(node)));
 */
export function walk<T>(roots: Roots<T>, visitor: Visitor<T>, options?: TraversalOptions<T>): void {
  const { enter, leave } = hooksOf(visitor);
  const cursor = new Cursor(roots, options, leave !== undefined);
  const isPlain = !options?.descend && !options?.reverse;
  let signal: unknown;
  while (!is(signal, STOP) && cursor.step(is(signal, SKIP_CHILDREN))) {
    const { node, depth, listed } = cursor.frame;
    if (isPlain && cursor.isEntering && listed === null) signal = followLinks(cursor, enter, leave);
    else signal = (cursor.isEntering ? enter : leave)?.(node, depth);
  }
}

function hooksOf<T>(visitor: Visitor<T>): Exclude<Visitor<T>, Visit<T>> {
  if (typeof visitor !== "object" || visitor === null) {
    checkFunction("visitor", visitor);
    return { enter: visitor, leave: undefined };
  }
  const { enter, leave } = visitor;
  if (enter !== undefined) checkFunction("enter", enter);
  if (leave !== undefined) checkFunction("leave", leave);
  return { enter: enter?.bind(visitor), leave: leave?.bind(visitor) };
}
