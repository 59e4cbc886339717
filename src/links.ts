// The only code that writes a link. It checks nothing: callers have ruled out cycles first.
import { Stamp, type TreeNode } from "./node.js";
import { beforeEdit } from "./watchers.js";

type Writable<T> = { -readonly [Field in keyof TreeNode<T>]: TreeNode<T>[Field] };

/**
 * Links a parentless `node` under `parent`, before the child `next` or else last, in O(1).
 * Returns the node as read back from the tree: under a reactive proxy, that is the node's proxy.
 */
export function link<T>(
  parent: Writable<T>,
  node: TreeNode<T>,
  next: TreeNode<T> | null,
): TreeNode<T> {
  const back: Writable<T> = (next ?? parent.firstChild ?? node).back;
  let linked: Writable<T>;
  if (next === parent.firstChild) {
    parent.firstChild = node;
    linked = parent.firstChild;
  } else {
    back.nextSibling = node;
    linked = back.nextSibling;
  }
  linked.parent = parent;
  linked.nextSibling = next;
  linked.back = back;
  ((next ?? parent.firstChild) as Writable<T>).back = linked;
  parent.childCount++;
  return linked;
}

/** Links `root` under a new `parent`, and returns the parent as read back from the tree. */
export function linkAbove<T>(root: Writable<T>, parent: TreeNode<T>): TreeNode<T> {
  root.parent = parent;
  link(root.parent, root, null);
  return root.parent;
}

/** Detaches `node`, with its subtree, from its parent if it has one. O(1). */
export function unlink<T>(node: Writable<T>): void {
  if (node.parent === null) return;
  beforeEdit();
  cutOut(node, node.parent);
  node.stamp = new Stamp();
}

function cutOut<T>(node: Writable<T>, parent: Writable<T>): void {
  const back: Writable<T> = node.back;
  const next = node.nextSibling;
  ((next ?? parent.firstChild) as Writable<T>).back = back;
  if (parent.firstChild === node) parent.firstChild = next;
  else back.nextSibling = next;
  parent.childCount--;
  node.parent = node.nextSibling = null;
  node.back = node;
}

/** Whether `node` is where `link` would put it. */
export function isAt<T>(parent: TreeNode<T>, node: TreeNode<T>, next: TreeNode<T> | null): boolean {
  return node === next || (node.parent === parent && node.nextSibling === next);
}

/** Moves `node` to where `link` would put it. A node that is there already stays untouched. */
export function relink<T>(
  parent: TreeNode<T>,
  node: TreeNode<T>,
  next: TreeNode<T> | null,
): TreeNode<T> {
  if (isAt(parent, node, next)) return node;
  beforeEdit();
  unlink(node);
  return link(parent, node, next);
}

/**
 * Moves `heirs` into the place of `old`, and detaches `old`. In place of a root they become roots.
 * Returns them as `link` does. With `isSplice` they are its children, which keep their order and
 * so their stamps.
 */
export function substitute<T>(
  old: Writable<T>,
  heirs: readonly TreeNode<T>[],
  isSplice: boolean,
): TreeNode<T>[] {
  beforeEdit();
  const { parent } = old;
  const placed = heirs.map((heir) => {
    if (isSplice) cutOut(heir, old);
    else unlink(heir);
    return parent ? link(parent, heir, old) : heir;
  });
  if (parent) cutOut(old, parent);
  old.stamp = new Stamp();
  return placed;
}
