import { INSPECT, type InspectOptions, standIn } from "../support/inspect.js";
import type { Journal } from "./journal.js";

const OLDER_JOURNAL_KEY: unique symbol = /* @__PURE__ */ Symbol.for("treewright.journal");

/** A tree as `toJSON` writes it and `fromJSON` reads it. A leaf has no `children`. */
export interface TreeJSON<T> {
  value: T;
  children?: TreeJSON<T>[];
}

/** One tree or a forest. Any node can be a root, and `[]` is the empty tree. */
export type Roots<T> = TreeNode<T> | Iterable<TreeNode<T>>;

/**
 * A node with a value, linked to its parent, its children and its siblings. Read the links freely,
 * each in O(1); change them with the mutation functions.
 *
 * @example
 * const root = new TreeNode("root");
 * addChild(root, "leaf").parent === root; // true
 */
export class TreeNode<T> {
  // Seven fields make 80 bytes in V8, and the journal takes 32 more. `lastChild` and
  // `previousSibling` share one field.

  /** Your data. You may assign it. */
  value: T;
  /** The node that has this one as a child, or null for a root. */
  readonly parent: TreeNode<T> | null = null;
  /** Null for a leaf. For a list of all the children, call `children(node)`. */
  readonly firstChild: TreeNode<T> | null = null;
  /** Null for a last child and for a root. */
  readonly nextSibling: TreeNode<T> | null = null;
  /**
   * The previous sibling, wrapping round from the first sibling to the last.
   * @internal
   */
  readonly back: TreeNode<T> = this;
  /** How many children the node has. For the nodes of its whole subtree, call `size(node)`. */
  readonly childCount: number = 0;
  /**
   * Tells walks of edits. Links alone cannot say whether `b` moved after `c` or `c` before `b`.
   * The key is a string that no subclass would pick, since some copying libraries drop symbols.
   * Read it with `journalOf`.
   * @internal
   */
  readonly "~journal": Journal<TreeNode<T>> = { entry: null };

  constructor(value: T) {
    this.value = value;
  }

  /** Null for a leaf. */
  get lastChild(): TreeNode<T> | null {
    return this.firstChild && this.firstChild.back;
  }

  /** Null for a first child and for a root. */
  get previousSibling(): TreeNode<T> | null {
    if (!this.parent || this.parent.firstChild === this) return null;
    // Behind a shallow proxy or during an edit, a first child shows only by its `back` being the last.
    return this.back.nextSibling && this.back;
  }

  /** Whether the node has no children. */
  get isLeaf(): boolean {
    return !this.firstChild;
  }

  /** Whether the node has no parent. */
  get isRoot(): boolean {
    return !this.parent;
  }

  /** The subtree as `{ value, children? }`, with the values shared. O(n). */
  toJSON(): TreeJSON<T> {
    const top: TreeJSON<T> = { value: this.value };
    const queue: [TreeNode<T>, TreeJSON<T>][] = [[this, top]];
    for (const [node, json] of queue) {
      for (let child = node.firstChild; child; child = child.nextSibling) {
        const childJSON = { value: child.value };
        json.children ??= [];
        json.children.push(childJSON);
        queue.push([child, childJSON]);
      }
    }
    return top;
  }

  /**
   * An earlier version of the package, which a dependency may still use, looks for the journal here.
   * @internal
   */
  get [OLDER_JOURNAL_KEY](): Journal<TreeNode<T>> {
    return this["~journal"];
  }

  /** @internal */
  set [OLDER_JOURNAL_KEY](journal: Journal<TreeNode<T>>) {
    Object.assign(this, { "~journal": journal });
  }

  /** @internal */
  [INSPECT](_depth: number, options?: InspectOptions): object {
    const shown = standIn("TreeNode", Object as new () => object) as Record<string, unknown>;
    shown.value = this.value;
    const children: TreeNode<T>[] = [];
    const most = options?.maxArrayLength ?? Infinity;
    for (let child = this.firstChild; child && children.length < most; child = child.nextSibling)
      children.push(child);
    // Node counts what lies past `most`, and does not read it.
    children.length = this.childCount;
    // The brackets say that this is no property.
    if (this.firstChild) shown["<children>"] = children;
    return shown;
  }
}
