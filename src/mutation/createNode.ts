import { TreeNode } from "../core/node.js";
import { appendChildren } from "./setChildren.js";

/**
 * Makes a node and moves `children` under it, from wherever they were. Use it to write a tree as a
 * literal. O(children).
 *
 * The type of the values is inferred from `value` alone. If that is narrower than the children's,
 * as a hidden root's may be, name it: `createNode<PathValue<File>>(value, roots)`.
 *
 * @throws `invalid` if `children` is not a list of nodes, a child is listed twice, or the edit
 * would change a frozen node.
 * @example
 * createNode("r", [createNode("a"), createNode("b")]);
 */
export function createNode<T>(value: T, children?: Iterable<TreeNode<NoInfer<T>>>): TreeNode<T> {
  const node = new TreeNode(value);
  return children === undefined ? node : appendChildren(node, children);
}
