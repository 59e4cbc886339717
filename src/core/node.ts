import { INSPECT, type InspectOptions, standIn } from "../support/inspect.js";
import type { Journal } from "./journal.js";

/** The key under which release 0b88f69, one of four numbered 0.1.0, keeps a node's journal. */
const OLDER_JOURNAL_KEY: unique symbol = /* @__PURE__ */ Symbol.for("treewright.journal");

/**
 * A tree as a node's `toJSON` writes it and {@link fromJSON} reads it. The format is stable: what
 * you store opens in every later release. A forest is an array of these.
 */
export interface TreeJSON<T> {
  /**
   * The node's value. If it is missing, as JSON leaves an undefined one, it is read as undefined.
   */
  value: T;
  /** The children, in order. A leaf does not have this field. */
  children?: TreeJSON<T>[];
}

/**
 * One tree or a forest: a node, or any iterable of nodes. Any node can be a root, even one that has
 * a parent, and `[]` is the empty forest.
 *
 * - A function reads the list once, when it starts.
 * - A node is always one root, even if your subclass makes it iterable.
 * - If one root lies inside another, its subtree counts twice. {@link prune}, {@link skip},
 *   {@link sortTree}, {@link topDown}, {@link bottomUp}, {@link indexBy} and {@link select} take
 *   each node once.
 * - An array of roots does not follow your edits: after `appendChild(roots[0], roots[1])` the moved
 *   node is still in it. To edit the top level, put the forest under one hidden root.
 */
export type Roots<T> = TreeNode<T> | Iterable<TreeNode<T>>;

/**
 * A node with a value, linked to its parent, its children and its siblings. Read the links freely,
 * each in O(1), and change them with functions such as {@link appendChild} and {@link remove}.
 * There is no tree object: a tree is its root.
 *
 * - **Logging.** `console.log` shows the value and the subtree, within Node's `depth` and
 *   `maxArrayLength`. The `<children>` that it shows are not a property: call {@link children}.
 * - **Comparing.** Two trees with the same shape and values are deeply equal in a test library,
 *   whatever edits made them. Such a library also compares parents and siblings, and overflows the
 *   stack on a large tree, so use {@link equals} for subtrees and large trees.
 * - **Copying.** lodash's `cloneDeep` and Ramda's `clone` give a working copy of a small tree, and
 *   {@link clone} of any. A shallow copy of a node shares its links, so do not use one.
 * - **Subclasses.** Every function that copies makes plain `TreeNode`s, without the fields and
 *   methods of a subclass. So keep your data in `value`.
 * - **Vue.** A tree works inside `reactive()` if you never mix raw nodes with their proxies. A
 *   watcher with `flush: "sync"` runs during an edit, and may see a list of children half changed
 *   before it sees the result.
 * - **Other copies of the package.** Trees pass freely between the ESM and CommonJS builds. They
 *   also pass between versions, but during a walk, edit a tree only with the version that is
 *   walking it.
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
  /** The first child, or null for a leaf. For a list of all the children, call {@link children}. */
  readonly firstChild: TreeNode<T> | null = null;
  /** The sibling after this node, or null for a last child and for a root. */
  readonly nextSibling: TreeNode<T> | null = null;
  /**
   * The previous sibling, wrapping round from the first sibling to the last.
   * @internal
   */
  readonly back: TreeNode<T> = this;
  /** How many children the node has. To count its whole subtree, call {@link size}. */
  readonly childCount: number = 0;
  /**
   * Tells walks of edits. Links alone cannot say whether `b` moved after `c` or `c` before `b`.
   * The key is a string that no subclass would pick, since some copying libraries drop symbols.
   * Read it with `journalOf`.
   * @internal
   */
  readonly "~journal": Journal<TreeNode<T>> = { entry: null };

  /** Makes a root without children. O(1). {@link createNode} also takes children. */
  constructor(value: T) {
    this.value = value;
  }

  /** The last child, or null for a leaf. */
  get lastChild(): TreeNode<T> | null {
    return this.firstChild && this.firstChild.back;
  }

  /** The sibling before this node, or null for a first child and for a root. */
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

  /**
   * The subtree as `{ value, children? }`, with the values shared. {@link fromJSON} reads it back.
   * O(n).
   *
   * It takes any depth, but `JSON.stringify` overflows the stack from about depth 2,000. Store a
   * deeper tree with {@link toRows}.
   */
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
   * Lets release 0b88f69 walk and edit our nodes, as it does when a dependency still uses it. That
   * release reads the journal under this symbol, fills in its `entry`, and assigns the new open
   * end. So both keys must lead to one journal, and a journal must keep the shape
   * `{ entry: { departure, rest } | null }`. It is an accessor so that a node has no symbol of its
   * own, which a copying library could drop.
   *
   * The two releases before it have no journals, and those from fec653c on use `"~journal"`.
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
