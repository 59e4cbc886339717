// The same tree in each package's own form.
import { hierarchy } from "d3-hierarchy";
import SymbolTree from "symbol-tree";
import TreeModel from "tree-model";
import type { TreeNode } from "../../src/index.js";
import { mix, tw } from "../job.js";

/** A user's nested data. `type` makes it a unist node too. */
export interface Item {
  type: string;
  id: number;
  children: Item[];
}

/** The items by id. The first is the root. */
export function itemsOf(parents: Int32Array): Item[] {
  const items = Array.from(parents, (_, id): Item => ({ type: "item", id, children: [] }));
  parents.forEach((parent, id) => items[parent]?.children.push(items[id]));
  return items;
}

export const isChain = (parents: Int32Array): boolean =>
  parents.every((parent, id) => parent === id - 1);

export const ourTree = (root: Item): TreeNode<Item> => tw.unfold(root, (item) => item.children);
export const d3Tree = (root: Item): ReturnType<typeof hierarchy> => hierarchy(root);
export const modelTree = (root: Item): ReturnType<TreeModel["parse"]> =>
  new TreeModel().parse(root);

// One for all trees, as an app would have. Each more makes symbol-tree slower.
const APP_TREE = new SymbolTree();

/** symbol-tree links the user's own objects. */
export function symbolTree(items: Item[]): SymbolTree {
  const tree = APP_TREE;
  for (const item of items) for (const child of item.children) tree.appendChild(item, child);
  return tree;
}

/** A checksum of a tree's shape, ids and order. */
export function treeChecksum<Node>(
  root: Node,
  idOf: (node: Node) => number,
  childrenOf: (node: Node) => Node[] | undefined = (node) =>
    (node as { children?: Node[] }).children,
): number {
  let sum = 0;
  const queue = [root];
  for (const node of queue) {
    const children = childrenOf(node) ?? [];
    sum = mix(mix(sum, idOf(node)), children.length);
    for (const child of children) queue.push(child);
  }
  return sum;
}
