// The only code that writes a link or a journal's entry. It checks nothing: callers have ruled out
// cycles first.
import { type Departure, type Journal, journalOf, type Mark, markOf } from "./journal.js";
import type { TreeNode } from "./node.js";

type Writable<T> = { -readonly [Field in keyof TreeNode<T>]: TreeNode<T>[Field] };

/** Why a node leaves its place. */
export type DepartureKind = Departure<unknown>["kind"];

const NO_HEIRS: readonly never[] = [];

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
  // A watcher may run between two writes. In the other order, it would find the node before itself.
  linked.back = back;
  linked.nextSibling = next;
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
  if (node.parent !== null) depart(node, "removal", NO_HEIRS);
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
  if (node.parent !== null) depart(node, "move", NO_HEIRS);
  return link(parent, node, next);
}

/**
 * Moves `heirs` into the place of `old`, and detaches `old`. In place of a root they become roots.
 * Returns them as `link` does. In a splice they are its children, which do not count as departing:
 * they stay among the same siblings.
 */
export function substitute<T>(
  old: TreeNode<T>,
  heirs: readonly TreeNode<T>[],
  kind: DepartureKind,
): TreeNode<T>[] {
  const { parent } = old;
  const placed = heirs.map((heir) => {
    if (kind === "splice") cutOut(heir, old);
    else if (heir.parent !== null) depart(heir, "move", NO_HEIRS);
    return parent ? link(parent, heir, old) : heir;
  });
  depart(old, kind, placed.map(markOf));
  return placed;
}

/** Puts all of the parent's children in a new order. O(children). */
export function rearrange<T>(parent: TreeNode<T>, children: readonly TreeNode<T>[]): void {
  const sorted = { first: children[0]!, last: children.at(-1)! };
  for (const child of children) {
    depart(child, "move", NO_HEIRS, sorted);
    link(parent, child, null);
  }
}

/** Takes `node` from its place, and says so in its own journal and in its parent's. */
function depart<T>(
  node: Writable<T>,
  kind: DepartureKind,
  heirs: readonly Mark<TreeNode<T>>[],
  sorted: Departure<TreeNode<T>>["sorted"] = null,
): void {
  const { parent, previousSibling: previous, nextSibling: next } = node;
  const journal = { entry: null };
  const hadParent = parent !== null;
  const departure = { node, journal, kind, hadParent, previous, next, heirs, sorted };
  record(node, departure, journal);
  if (parent === null) return;
  record(parent, departure, { entry: null });
  cutOut(node, parent);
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

/** Ends the journal of `owner` with `departure`, and goes on with `rest`. */
function record<T>(
  owner: Writable<T>,
  departure: Departure<TreeNode<T>>,
  rest: Journal<TreeNode<T>>,
): void {
  const journal = journalOf(owner);
  owner["~journal"] = rest;
  journal.entry = { departure, rest };
  // A read-only proxy stores nothing, just as it will change no link.
  const stored = journal.entry?.departure;
  if (stored !== departure && stored) unwrapProxies(stored, departure);
}

/**
 * Behind a reactive proxy, a departure names proxies. Assigning them through the proxy stores the
 * bare nodes, as in the links, and a walk of the bare tree then knows them too.
 */
function unwrapProxies<Node>(stored: Departure<Node>, departure: Departure<Node>): void {
  Object.assign(stored, departure);
  stored.heirs.forEach((heir, index) => Object.assign(heir, departure.heirs[index]));
  if (stored.sorted) Object.assign(stored.sorted, departure.sorted);
}
