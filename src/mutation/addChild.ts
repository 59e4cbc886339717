import { checkNode } from "../core/checkNode.js";
import { link } from "../core/links.js";
import { TreeNode } from "../core/node.js";
import { checkGap } from "./frozen.js";

/** Makes a node for `value`, adds it as the last child and returns it. O(1). */
export function addChild<T>(parent: TreeNode<T>, value: NoInfer<T>): TreeNode<T> {
  checkGap(checkNode(parent), null);
  return link(parent, new TreeNode(value), null);
}
