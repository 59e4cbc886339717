import { checkNode } from "../checks.js";
import { link } from "../links.js";
import { TreeNode } from "../node.js";
import { beforeEdit } from "../watchers.js";

/** Makes a node for `value`, adds it as the last child and returns it. O(1). */
export function addChild<T>(parent: TreeNode<T>, value: NoInfer<T>): TreeNode<T> {
  beforeEdit();
  return link(checkNode(parent), new TreeNode(value), null);
}
