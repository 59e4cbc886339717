import { link } from "../core/links.js";
import { type Roots, TreeNode } from "../core/node.js";
import { nodeReader } from "../core/nodeReader.js";
import { removeChildren } from "../mutation/remove.js";
import { checkFunction } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import type { FieldOf } from "../support/fields.js";
import { walk } from "../traversal/walk.js";

/** The options of {@link mergeTrees}. */
export interface MergeOptions<T> {
  /** What identifies a node among its siblings: a function of it, or a property of its value. */
  key: FieldOf<T> | ((node: TreeNode<T>) => unknown);
  /**
   * Gives the value for a node that both trees have, from the two original nodes. By default it is
   * the value from `b`.
   */
  combine?: ((a: TreeNode<T>, b: TreeNode<T>) => T) | undefined;
}

/** A node of the result, with the nodes that it was made from. */
interface Merged<T> {
  readonly copy: TreeNode<T>;
  a?: TreeNode<T>;
  b?: TreeNode<T>;
  childByKey?: Map<unknown, Merged<T>>;
}

/**
 * Makes one new forest of two. Level by level, siblings of `a` and `b` with the same key become one
 * node. The order is that of `a`, and then what only `b` has. The new nodes share the values, and
 * `a` and `b` stay as they are. O(n).
 *
 * @throws `duplicate-id` if two siblings of one tree have one key; `invalid` if a root is not a
 * node, an option has the wrong form, or a key is undefined; `modified` if a callback splices up an
 * ancestor of the node that it was given.
 * @example
 * mergeTrees(defaultMenu, pluginMenu, { key: "label" });
 */
export function mergeTrees<T>(
  a: Roots<T>,
  b: Roots<T>,
  options: MergeOptions<NoInfer<T>>,
): TreeNode<T>[] {
  const { key: keyOption, combine = laterValue } = { ...options };
  const readKey = nodeReader<T>("key", keyOption);
  checkFunction("combine", combine);
  const top: Merged<T> = { copy: new TreeNode(undefined as T) };
  const path = [top];

  function add(side: "a" | "b", node: TreeNode<T>, depth: number): void {
    const key = readKey(node);
    if (key === undefined)
      throw refusal("invalid", `A node at depth ${depth} of ${side} has no key`);
    const parent = path[depth]!;
    parent.childByKey ??= new Map<unknown, Merged<T>>();
    let merged = parent.childByKey.get(key);
    if (!merged) {
      merged = { copy: link(parent.copy, new TreeNode(node.value), null) };
      parent.childByKey.set(key, merged);
    }
    if (merged[side]) {
      const fault = `Two siblings at depth ${depth} of ${side} have the key ${describe(key)}`;
      throw refusal("duplicate-id", fault);
    }
    if (merged.a) merged.copy.value = combine(merged.a, node);
    merged[side] = node;
    path[depth + 1] = merged;
  }

  walk(a, (node, depth) => add("a", node, depth));
  walk(b, (node, depth) => add("b", node, depth));
  return removeChildren(top.copy);
}

function laterValue<T>(_a: TreeNode<T>, b: TreeNode<T>): T {
  return b.value;
}

function refusal(code: "invalid" | "duplicate-id", fault: string): TreeError {
  return new TreeError(code, `${fault}. Pass a key that tells all siblings apart.`);
}
