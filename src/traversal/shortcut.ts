// Most walks edit nothing. Following the bare links is then twice as fast as stepping a cursor, so
// `walk` starts that way, and hands over to its cursor just before the first edit.
import type { TreeNode } from "../node.js";
import { watchers } from "../watchers.js";
import type { Cursor } from "./cursor.js";
import { createFrame, type Frame, moveTo } from "./frame.js";
import { is, SKIP_CHILDREN, STOP, type Visit } from "./signals.js";

/**
 * Walks until a callback edits something or says to stop, and returns that callback's result. The
 * cursor must be new, and without `descend` or `reverse`. It goes on from there.
 */
export function walkUntilEdit<T>(cursor: Cursor<T>, enter?: Visit<T>, leave?: Visit<T>): unknown {
  const { roots, freeDepth } = cursor;
  // What the watcher shares with the loop. Variables that a closure captured would be slower.
  const spot = { node: roots.at(-1)!, depth: 0, isEdited: false };
  watchers().push(() => {
    spot.isEdited = true;
    placeCursor(cursor, spot.node, spot.depth);
  });
  try {
    for (let node = roots.pop(), depth = 0; node !== undefined;) {
      spot.node = node;
      spot.depth = depth;
      const signal = enter === undefined ? undefined : enter(node, depth);
      if (spot.isEdited === true || is(signal, STOP)) {
        cursor.isEntering = true;
        return signal;
      }
      if (node.firstChild !== null && depth < freeDepth && !is(signal, SKIP_CHILDREN)) {
        node = node.firstChild;
        depth++;
        continue;
      }
      for (; ; node = node.parent!, depth--) {
        if (leave !== undefined) {
          spot.node = node;
          spot.depth = depth;
          const signal = leave(node, depth);
          if (spot.isEdited || is(signal, STOP)) return signal;
        }
        if (depth === 0 || node.nextSibling !== null) break;
      }
      node = depth > 0 ? node.nextSibling! : roots.pop();
    }
    return undefined;
  } finally {
    // Walks nest, so if no edit has taken this watcher, it is the last.
    if (!spot.isEdited) watchers().pop();
  }
}

/** Gives the cursor the frames that it would have if it had stepped to `node`. */
function placeCursor<T>(cursor: Cursor<T>, node: TreeNode<T>, depth: number): void {
  while (cursor.frame.depth < depth) cursor.frame = createFrame(cursor.frame);
  let at = node;
  for (let frame: Frame<T> | undefined = cursor.frame; frame; frame = frame.up) {
    moveTo(frame, at, cursor.log.time);
    if (frame.up) frame.parent = at = at.parent!;
  }
}
