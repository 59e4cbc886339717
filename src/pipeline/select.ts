import { checkFunction } from "../checks.js";
import type { Roots, TreeNode } from "../node.js";
import type { Guard, Narrowed, Test } from "../queries/predicates.js";
import { listRoots } from "../roots.js";
import { ancestorsOf, childrenOf, descendantsOf, distinct, parentsOf } from "./steps.js";

/**
 * Starts a chain of queries at `roots`. O(roots).
 *
 * @example
 * select(root).descendants((node) => node.isLeaf).parent().values();
 */
export function select<T>(roots: Roots<T>): NodeSelection<T> {
  if (roots instanceof NodeSelection) return roots as NodeSelection<T>;
  // Read now: an iterator cannot be read twice, and an array may change.
  const start = listRoots(roots);
  return new NodeSelection(() => distinct(start));
}

/**
 * Nodes in the order first met, each once. It is lazy and immutable: each iteration reads the tree
 * afresh, in time linear in the nodes that each step touches. It can stand wherever `Roots` can.
 */
export class NodeSelection<T, N extends TreeNode<T> = TreeNode<T>> implements Iterable<N> {
  /** @internal */
  readonly source: () => Iterator<N>;

  /** @internal */
  constructor(source: () => Iterator<N>) {
    this.source = source;
  }

  [Symbol.iterator](): Iterator<N> {
    return this.source();
  }

  /** The parents. Like every upward step, it may leave the starting subtree. */
  parent(): NodeSelection<T> {
    return derive(() => parentsOf(this));
  }

  /** The children. */
  children(): NodeSelection<T> {
    return derive(() => childrenOf(this));
  }

  /** The ancestors that pass `test`, nearest first. */
  ancestors<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  ancestors(test?: Test<T>): NodeSelection<T>;
  ancestors(test?: Test<T>): NodeSelection<T> {
    return derive(() => ancestorsOf(this), test);
  }

  /** For each node, the nearest ancestor that passes `test`. */
  findAncestor<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  findAncestor(test: Test<T>): NodeSelection<T>;
  findAncestor(test: Test<T>): NodeSelection<T> {
    checkFunction("test", test);
    return derive(() => ancestorsOf(this, test));
  }

  /** The descendants that pass `test`, in pre-order. */
  descendants<M extends TreeNode<T>>(test: Guard<T, M>): NodeSelection<T, Narrowed<T, M>>;
  descendants(test?: Test<T>): NodeSelection<T>;
  descendants(test?: Test<T>): NodeSelection<T> {
    return derive(() => descendantsOf(this), test);
  }

  /** The selected nodes that pass `test`. */
  filter<M extends N>(test: (node: N) => node is M): NodeSelection<T, N & Narrowed<T, M>>;
  filter(test: (node: N) => unknown): NodeSelection<T, N>;
  filter(test: (node: N) => unknown): NodeSelection<T> {
    checkFunction("test", test);
    return derive(() => this, test as Test<T>);
  }

  /** Calls `visit` now, on a snapshot, so it may edit freely. Returns this selection. */
  each(visit: (node: N) => unknown): this {
    checkFunction("visit", visit);
    for (const node of this.toArray()) visit(node);
    return this;
  }

  /** The first node, or null. Reads no further. */
  first(): N | null {
    const [node = null] = this;
    return node;
  }

  /** The nodes' values. */
  values(): N["value"][] {
    return Array.from(this, (node) => node.value);
  }

  /** The nodes. */
  toArray(): N[] {
    return [...this];
  }
}

function derive<T>(step: () => Iterable<TreeNode<T>>, test?: Test<T>): NodeSelection<T> {
  if (test !== undefined) checkFunction("test", test);
  return new NodeSelection(() => distinct(step(), test));
}
