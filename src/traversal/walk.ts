import { checkFunction } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import { type Bookmark, isOpen, nextAfter } from "./bookmark.js";
import { type Course, nextRoot, planCourse, type TraversalOptions } from "./course.js";

/** Return it from `walk`'s `enter` to pass over the node's children. */
export const SKIP_CHILDREN: unique symbol = /* @__PURE__ */ Symbol.for("treewright.skipChildren");

/** Return it from a `walk` callback to end the walk at once. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for("treewright.stop");

/** A `walk` callback. Any result but `SKIP_CHILDREN` and `STOP` is ignored. */
export type Visit<T> = (node: TreeNode<T>, depth: number) => unknown;

/** What `walk` calls: one function for pre-order, or `enter` and `leave` around the children. */
export type Visitor<T> = Visit<T> | { enter?: Visit<T> | undefined; leave?: Visit<T> | undefined };

/**
 * Visits every node depth first, with its depth below the walk's root. The fastest traversal: O(n),
 * and as safe to edit in as `preOrder`. `leave` fires for every node entered, until `STOP`.
 *
 * @throws `modified` if an edit leaves the walk no place to go on from.
 * @example
 * walk(root, (node) => (node.value.hidden ? SKIP_CHILDREN : show(node)));
 */
export function walk<T>(roots: Roots<T>, visitor: Visitor<T>, options?: TraversalOptions<T>): void {
  const hooks: Exclude<Visitor<T>, Visit<T>> = typeof visitor === "object" && visitor !== null
    ? visitor
    : { enter: visitor };
  if (hooks !== visitor || hooks.enter !== undefined) checkFunction("visitor", hooks.enter);
  if (hooks.leave !== undefined) checkFunction("leave", hooks.leave);
  run(planCourse(roots, options), hooks);
}

// The loop of `preOrder` with the current bookmark held in variables. It makes an object only to
// go down or to recover from an edit, and is 1.7 times as fast for it.
function run<T>(course: Course<T>, hooks: Exclude<Visitor<T>, Visit<T>>): void {
  const reverse = !!course.reverse;
  const unbounded = course.maxDepth === Infinity && !course.descend;
  const enters = hooks.enter !== undefined;
  const leaves = hooks.leave !== undefined;
  let parent = null as Bookmark<T> | null;
  let depth = 0;
  for (let upcoming = nextRoot(course); upcoming !== null;) {
    let node: TreeNode<T> = upcoming;
    let moves = node.moves;
    let next = reverse ? node.previousSibling : node.nextSibling;
    let back = reverse ? node.nextSibling : node.previousSibling;
    let nextMoves = next?.moves;
    let backMoves = back?.moves;
    let open = true;
    if (enters) {
      const signal = hooks.enter!(node, depth);
      if (typeof signal === "symbol") {
        if (signal === STOP) return;
        open = signal !== SKIP_CHILDREN;
      }
    }
    if (open && !(unbounded && node.moves === moves))
      open = !!isOpen(course, { node, moves, depth });
    upcoming = open ? (reverse ? node.lastChild : node.firstChild) : null;
    if (upcoming !== null) {
      parent = { node, moves, depth: depth++, next, back, nextMoves, backMoves, parent };
      continue;
    }
    for (;;) {
      if (leaves) {
        if (node.moves === moves) {
          open = false;
          next = reverse ? node.previousSibling : node.nextSibling;
          back = reverse ? node.nextSibling : node.previousSibling;
          nextMoves = next?.moves;
          backMoves = back?.moves;
        }
        const signal = hooks.leave!(node, depth);
        if (typeof signal === "symbol" && signal === STOP) return;
      }
      if (node.moves === moves && parent !== null) {
        upcoming = reverse ? node.previousSibling : node.nextSibling;
      } else {
        const mark = { node, moves, depth, next, back, nextMoves, backMoves, parent };
        upcoming = nextAfter(course, mark, open);
      }
      if (upcoming !== null || parent === null) break;
      ({ node, moves, depth, next, back, nextMoves, backMoves, parent } = parent);
    }
  }
}
