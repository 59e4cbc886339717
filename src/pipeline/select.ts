import type { Roots, TreeNode } from "../core/node.js";
import { listRoots } from "../core/roots.js";
import type { Test } from "../queries/predicates.js";
import { checkFunction } from "../support/checks.js";
import type { NodeSelection } from "./NodeSelection.js";
import { ancestorsOf, childrenOf, descendantsOf, distinct, parentsOf } from "./steps.js";

/**
 * Starts a chain of queries at `roots`. {@link NodeSelection} lists the steps. The start is
 * O(roots), and each step O(n) at most.
 *
 * @throws `invalid` if a root is not a node.
 * @example
 * select(root).descendants((node) => node.isLeaf).parent().values();
 */
export function select<T>(roots: Roots<T>): NodeSelection<T> {
  if (roots instanceof LazySelection) return roots as NodeSelection<T>;
  // Read now: an iterator cannot be read twice, and an array may change.
  const start = listRoots(roots);
  return new LazySelection(() => distinct(start));
}

/** `NodeSelection` says what each method does, and narrows the types. */
class LazySelection<T> {
  readonly source: () => Iterator<TreeNode<T>>;

  constructor(source: () => Iterator<TreeNode<T>>) {
    this.source = source;
  }

  [Symbol.iterator](): Iterator<TreeNode<T>> {
    return this.source();
  }

  parent(): LazySelection<T> {
    return derive(() => parentsOf(this));
  }

  children(): LazySelection<T> {
    return derive(() => childrenOf(this));
  }

  ancestors(test?: Test<T>): LazySelection<T> {
    return derive(() => ancestorsOf(this), test);
  }

  findAncestor(test: Test<T>): LazySelection<T> {
    checkFunction("test", test);
    return derive(() => ancestorsOf(this, test));
  }

  descendants(test?: Test<T>): LazySelection<T> {
    return derive(() => descendantsOf(this), test);
  }

  filter(test: Test<T>): LazySelection<T> {
    checkFunction("test", test);
    return derive(() => this, test);
  }

  each(visit: (node: TreeNode<T>) => unknown): this {
    checkFunction("visit", visit);
    for (const node of this.toArray()) visit(node);
    return this;
  }

  first(): TreeNode<T> | null {
    const [node = null] = this;
    return node;
  }

  values(): T[] {
    return Array.from(this, (node) => node.value);
  }

  toArray(): TreeNode<T>[] {
    return [...this];
  }
}

function derive<T>(step: () => Iterable<TreeNode<T>>, test?: Test<T>): LazySelection<T> {
  if (test !== undefined) checkFunction("test", test);
  return new LazySelection(() => distinct(step(), test));
}
