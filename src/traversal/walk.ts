import type { Roots } from "../core/node.js";
import { checkFunction } from "../support/checks.js";
import { Cursor } from "./cursor.js";
import type { TraversalOptions } from "./scope.js";
import { followLinks } from "./shortcut.js";
import { is, SKIP_CHILDREN, STOP, type Visit } from "./signals.js";

/**
 * What {@link walk} calls: one function for pre-order, or an object with `enter` and `leave`. Each
 * gets the node and its depth below the walk's root. It may return {@link SKIP_CHILDREN} or
 * {@link STOP}; any other result, `false` included, is ignored.
 */
export type Visitor<T> =
  | Visit<T>
  | {
      /** Runs before the node's children, with the visitor as `this`. */
      enter?: Visit<T> | undefined;
      /** Runs after the children of every node that was entered, unless the walk has stopped. */
      leave?: Visit<T> | undefined;
    };

/**
 * Calls back for every node, depth first, with its depth below the walk's root. It is the fastest
 * traversal. O(n).
 *
 * Return {@link SKIP_CHILDREN} to pass over a node's children, or {@link STOP} to end the walk. You
 * may edit the tree meanwhile, by the rules of {@link preOrder}.
 *
 * @throws `invalid` if a root is not a node, or the visitor or an option has the wrong form;
 * `modified` if you splice up an ancestor of the current node.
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
