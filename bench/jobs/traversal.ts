import { visit } from "unist-util-visit";
import type { TreeNode } from "../../src/index.js";
import { type Contender, type Job, mix, otherCallbacks, tw } from "../job.js";
import { d3Tree, type Item, itemsOf, modelTree, ourTree, symbolTree } from "./trees.js";

type Build<Tree> = (root: Item, items: Item[]) => Tree;
type OurNode = TreeNode<Item>;

/** An app uses more of a library than one function with one set of options. */
function useTheRest(root: OurNode): void {
  for (const options of [undefined, { reverse: true }, { maxDepth: 3, descend: () => true }]) {
    for (const order of [tw.preOrder, tw.postOrder, tw.bfs]) Array.from(order(root, options));
    tw.walk(root, { enter() {}, leave() {} }, options);
  }
}

/** Builds the contender's tree off the clock, and times `pass` over it with `callback`. */
export function over<Tree, Callback = undefined>(
  build: Build<Tree>,
  pass: (tree: Tree, callback: Callback) => unknown,
  callback?: Callback,
  checksum: (result: never) => number = () => sum,
): Contender {
  const treeOf = (parents: Int32Array): Tree => {
    const items = itemsOf(parents);
    return build(items[0], items);
  };
  return (parents) => {
    const tree = treeOf(parents);
    return {
      useElsewhere() {
        const small = treeOf(parents.slice(0, 300));
        if (small instanceof tw.TreeNode) useTheRest(small);
        for (const other of otherCallbacks<Callback>("node", "undefined")) pass(small, other);
      },
      reset: () => void (sum = 0),
      run: () => pass(tree, callback!),
      checksum,
    };
  };
}

let sum = 0;

const addOurs = (node: OurNode): void => void (sum = mix(sum, node.value.id));
const addD3 = (node: { data: Item }): void => void (sum = mix(sum, node.data.id));
const addModel = (node: { model: Item }): void => void (sum = mix(sum, node.model.id));
const addItem = (item: Item): void => void (sum = mix(sum, item.id));

/** The next node in pre-order, by the links alone. */
export function following(from: OurNode): OurNode | null {
  if (from.firstChild !== null) return from.firstChild;
  let node: OurNode | null = from;
  while (node !== null && node.nextSibling === null) node = node.parent;
  return node && node.nextSibling;
}

function bareWalk(root: OurNode, callback: (node: OurNode) => void): void {
  for (let node: OurNode | null = root; node !== null; node = following(node)) callback(node);
}

function* barePreOrder(root: OurNode): Generator<OurNode> {
  for (let node: OurNode | null = root; node !== null; node = following(node)) yield node;
}

function* bareBfs(root: OurNode): Generator<OurNode> {
  yield root;
  const parents = [root];
  for (let at = 0; at < parents.length; at++) {
    for (let node = parents[at].firstChild; node !== null; node = node.nextSibling) {
      yield node;
      if (node.firstChild !== null) parents.push(node);
    }
  }
}

const looping = (order: (root: OurNode) => Iterable<OurNode>): Contender =>
  over(ourTree, (root) => {
    for (const node of order(root)) addOurs(node);
  });

export const traversalJobs: Record<string, Job> = {
  "walk-pre": {
    input: "tree",
    contenders: {
      treewright: over(ourTree, tw.walk, addOurs),
      "d3-hierarchy": over(d3Tree, (root, callback) => root.eachBefore(callback), addD3),
      "tree-model": over(modelTree, (root, callback) => root.walk(callback), addModel),
      "unist-util-visit": over((root) => root, visit, addItem),
    },
    floors: { "bare links": over(ourTree, bareWalk, addOurs) },
  },
  "walk-post": {
    input: "tree",
    contenders: {
      treewright: over(ourTree, (root, leave) => tw.walk(root, { leave }), addOurs),
      "d3-hierarchy": over(d3Tree, (root, callback) => root.eachAfter(callback), addD3),
      "tree-model": over(
        modelTree,
        (root, callback) => root.walk({ strategy: "post" }, callback),
        addModel,
      ),
    },
  },
  preOrder: {
    input: "tree",
    contenders: {
      treewright: looping(tw.preOrder),
      "symbol-tree": over(
        (root, items) => ({ root, tree: symbolTree(items) }),
        ({ root, tree }) => {
          for (const item of tree.treeIterator(root)) addItem(item);
        },
      ),
    },
    floors: { "bare generator": looping(barePreOrder) },
  },
  bfs: {
    input: "tree",
    contenders: {
      treewright: looping(tw.bfs),
      "d3-hierarchy": over(d3Tree, (root) => {
        for (const node of root) addD3(node);
      }),
    },
    floors: { "bare generator": looping(bareBfs) },
  },
};
