import { checkNode } from "../core/checkNode.js";
import { relink, unlink } from "../core/links.js";
import type { TreeNode } from "../core/node.js";
import { findAncestor } from "../queries/ancestors.js";
import { children } from "../queries/children.js";
import { checkList } from "../support/checks.js";
import { TreeError } from "../support/errors.js";
import { checkGap, checkRemovable } from "./frozen.js";
import { cycleError } from "./guards.js";

/**
 * Moves `nodes`, in order, to the end of `parent`'s children, and returns `parent`. It moves all or
 * none. O(nodes), plus the parent's depth if any of them has children.
 *
 * @throws `cycle` if `parent` is one of the nodes or inside one; `invalid` if `parent` is not a
 * node, `nodes` is not a list of nodes, one is listed twice, or the edit would change a frozen
 * node.
 */
export function appendChildren<T>(
  parent: TreeNode<T>,
  nodes: Iterable<TreeNode<NoInfer<T>>>,
): TreeNode<T> {
  for (const node of checkNewChildren(parent, nodes)) relink(parent, node, null);
  return parent;
}

/**
 * Makes `nodes` the children of `parent`, in order, and returns `parent`. It moves all or none. Old
 * children that are not listed become roots. O(old children), plus what {@link appendChildren}
 * costs.
 *
 * @throws `cycle` if `parent` is one of the nodes or inside one; `invalid` if `parent` is not a
 * node, `nodes` is not a list of nodes, one is listed twice, or the edit would change a frozen
 * node.
 */
export function setChildren<T>(
  parent: TreeNode<T>,
  nodes: Iterable<TreeNode<NoInfer<T>>>,
): TreeNode<T> {
  const wanted = checkNewChildren(parent, nodes);
  const present = children(parent);
  present.forEach(checkRemovable);
  for (const child of present) if (!wanted.has(child)) unlink(child);
  // Children that are in order stay untouched, so a walk that is among them keeps its place.
  let unplaced = parent.firstChild;
  for (const node of wanted) {
    if (node === unplaced) unplaced = node.nextSibling;
    else relink(parent, node, unplaced);
  }
  return parent;
}

function checkNewChildren<T>(parent: TreeNode<T>, nodes: Iterable<TreeNode<T>>): Set<TreeNode<T>> {
  checkNode(parent);
  checkList("nodes", nodes);
  const listed = new Set<TreeNode<T>>();
  let mayHoldParent = false;
  for (const node of nodes) {
    if (listed.has(checkNode(node))) {
      throw new TreeError(
        "invalid",
        `The node at index ${listed.size} is listed twice. Use clone for a second copy.`,
      );
    }
    listed.add(node);
    mayHoldParent ||= !node.isLeaf && node.parent !== parent;
  }
  if (listed.has(parent) || (mayHoldParent && findAncestor(parent, (above) => listed.has(above)))) {
    throw cycleError();
  }
  listed.forEach(checkRemovable);
  if (listed.size > 0) checkGap(parent, null);
  return listed;
}
