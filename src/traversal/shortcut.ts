// Most walks edit nothing. This loop keeps the current node in a variable, and writes it to the
// cursor's frames only to go down or to hand back. That makes `walk` about 1.7 times as fast.
import { journalOf } from "../core/journal.js";
import type { TreeNode } from "../core/node.js";
import type { Cursor } from "./cursor.js";
import { closeFrame, createFrame, type Frame } from "./frame.js";
import type { Visit } from "./signals.js";

/**
 * Visits the node that the cursor has just entered by a link, and goes on by the links until it
 * meets an edit, a signal or a listed node. Returns the last callback's result, with the cursor where
 * that callback ran. The cursor must be without `descend` and `reverse`.
 */
export function followLinks<T>(cursor: Cursor<T>, enter?: Visit<T>, leave?: Visit<T>): unknown {
  const { freeDepth } = cursor;
  let { frame } = cursor;
  let { node, depth } = frame;
  for (;;) {
    const next = node.nextSibling;
    const result = enter === undefined ? undefined : enter(node, depth);
    if (frame.journal.entry !== null || typeof result === "symbol") {
      handBack(cursor, frame, node, next, true);
      return result;
    }
    if (node.firstChild !== null && depth < freeDepth) {
      frame.node = node;
      frame.next = next;
      frame = frameBelow(frame);
      node = node.firstChild;
      depth++;
      continue;
    }
    for (; ; depth--) {
      if (leave !== undefined) {
        const next = node.nextSibling;
        const result = leave(node, depth);
        if (frame.journal.entry !== null || typeof result === "symbol") {
          handBack(cursor, frame, node, next, false);
          return result;
        }
      }
      if (node.nextSibling !== null) break;
      const up = frame.up!;
      if (up.listed !== null || up.journal.entry !== null) {
        handBack(cursor, frame, node, null, false);
        return undefined;
      }
      closeFrame(frame);
      frame = up;
      node = up.node;
    }
    node = node.nextSibling;
  }
}

/** The frame for the children of the current node. Reusing one a depth saves a sixth of the time. */
function frameBelow<T>(frame: Frame<T>): Frame<T> {
  frame.spare ??= createFrame(frame, null);
  const below = frame.spare;
  below.parent = frame.node;
  below.journal = journalOf(frame.node);
  return below;
}

function handBack<T>(
  cursor: Cursor<T>,
  frame: Frame<T>,
  node: TreeNode<T>,
  next: TreeNode<T> | null,
  isEntering: boolean,
): void {
  frame.node = node;
  frame.next = next;
  cursor.frame = frame;
  cursor.isEntering = isEntering;
}
