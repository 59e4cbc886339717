import { link } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkCount, checkFunction } from "../support/checks.js";
import { checkIdleRun, type LimitOptions, loopCounter } from "../support/limits.js";
import { checkNoLoop, isCheckpoint } from "../support/loops.js";
import { checkChildren, type Children } from "../traversal/checkChildren.js";

/** What `unfold` takes. */
export interface UnfoldOptions extends LimitOptions {
  /**
   * How far below the first item to go: 1 gives it and its children. By default there is no bound.
   * Do not cut a loop off with this, since you get its rounds as if they were data, without an
   * error.
   */
  maxDepth?: number | undefined;
}

/**
 * A tree whose values are your own items, by reference. `getChildren` runs once for each, in
 * pre-order, and returns any iterable, or null or undefined for a leaf. O(n).
 *
 * An item that two parents list becomes two nodes. A loop throws `cycle` only if the very same
 * object comes up inside itself, and only after it has repeated a few times. An id or a symlink
 * that leads back up goes round until `limit`, so give the same object for the same thing each
 * time. Where each thing should appear only once, keep a `Set` of those seen, and leave them out.
 *
 * @throws `cycle` for an object inside itself; `invalid` for children that are no list; `limit`
 * past `maxNodes`.
 * @example
 * unfold(document.body, (element) => element.children);
 */
export function unfold<T>(
  item: T,
  getChildren: (item: T) => Children<T>,
  options?: UnfoldOptions,
): TreeNode<T> {
  const { maxDepth = Infinity } = options ?? {};
  checkFunction("getChildren", getChildren);
  checkCount("maxDepth", maxDepth, 0);
  const countNode = loopCounter(options, "maxDepth");
  return grow(item, (node) => getChildren(node.value), maxDepth, countNode);
}

/**
 * `unfold` with its options checked, and a counter that several trees may share. `expand` gives the
 * children of the item in a node, and may then give the node another value.
 */
export function grow<T>(
  item: T,
  expand: (node: TreeNode<T>) => Children<T>,
  maxDepth: number,
  countNode: () => void,
): TreeNode<T> {
  countNode();
  const root = new TreeNode(item);
  // The checkpoints on the current path, by the leading zeros of their depth.
  const checkpoints = new Array<T>(33);
  // The tree built so far is the work list, and no one else can reach it to edit it.
  for (let node = root, depth = 0; ;) {
    if (depth < maxDepth) {
      const slot = Math.clz32(depth);
      if (isCheckpoint(depth)) checkpoints[slot] = node.value;
      let idle = 0;
      for (const child of checkChildren(expand(node))) {
        if (child === null || child === undefined) {
          checkIdleRun(++idle);
          continue;
        }
        idle = 0;
        checkNoLoop(child, checkpoints[slot], depth + 1);
        countNode();
        link(node, new TreeNode(child), null);
      }
    }
    if (node.firstChild !== null) {
      node = node.firstChild;
      depth++;
      continue;
    }
    for (; node.nextSibling === null; depth--) {
      if (node.parent === null) return root;
      node = node.parent;
    }
    node = node.nextSibling;
  }
}
