import { checkNode } from "../core/checkNode.js";
import { link } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkGap } from "./frozen.js";

/**
 * Makes a node for `value`, adds it as the last child of `parent`, and returns it. O(1). To add a
 * node that you already have, use {@link appendChild}.
 *
 * @throws `invalid` if `parent` is not a node, or the edit would change a frozen node.
 */
export function addChild<T>(parent: TreeNode<T>, value: NoInfer<T>): TreeNode<T> {
  checkGap(checkNode(parent), null);
  return link(parent, new TreeNode(value), null);
}
