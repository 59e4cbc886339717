import type { TreeNode } from "../../src/index.js";
import { type Job, mix, tw } from "../job.js";
import { following, over } from "./traversal.js";
import { d3Tree, type Item, modelTree, ourTree } from "./trees.js";

type OurNode = TreeNode<Item>;
type D3Node = { data: Item; depth: number };

const sumOurs = (nodes: OurNode[]): number => nodes.map((node) => node.value.id).reduce(mix, 0);
const sumD3 = (nodes: D3Node[]): number => nodes.map((node) => node.data.id).reduce(mix, 0);
const sumModel = (nodes: { model: Item }[]): number =>
  nodes.map((node) => node.model.id).reduce(mix, 0);
const asItIs = (result: number): number => result;

function bareLeaves(root: OurNode): OurNode[] {
  const found: OurNode[] = [];
  for (let node: OurNode | null = root; node !== null; node = following(node)) {
    if (node.firstChild === null) found.push(node);
  }
  return found;
}

/** d3 has no `size`, and its stored `height` goes stale, so these go through `eachBefore`. */
function d3Size(root: ReturnType<typeof d3Tree>): number {
  let count = 0;
  root.eachBefore(() => count++);
  return count;
}

function d3Height(root: ReturnType<typeof d3Tree>): number {
  let deepest = 0;
  root.eachBefore((node: D3Node) => (deepest = Math.max(deepest, node.depth)));
  return deepest;
}

/** Makes `query` a contender whose `eachBefore` has served an app's other callbacks. */
const d3Query = (
  query: (root: ReturnType<typeof d3Tree>) => unknown,
  checksum: (result: never) => number,
): Job["contenders"][string] =>
  over(
    d3Tree,
    (root, other) => (other ? root.eachBefore(other) : query(root)),
    undefined,
    checksum,
  );

export const queryJobs: Record<string, Job> = {
  leaves: {
    input: "tree",
    contenders: {
      treewright: over(ourTree, tw.leaves, undefined, sumOurs),
      "d3-hierarchy": d3Query((root) => root.leaves(), sumD3),
    },
    floors: { "bare links": over(ourTree, bareLeaves, undefined, sumOurs) },
  },
  size: {
    input: "tree",
    contenders: {
      treewright: over(ourTree, tw.size, undefined, asItIs),
      "d3-hierarchy": d3Query(d3Size, asItIs),
    },
  },
  descendants: {
    input: "tree",
    contenders: {
      // d3 lists the node itself too, and goes breadth first.
      treewright: over(ourTree, tw.descendants, undefined, (nodes: OurNode[]) => nodes.length + 1),
      "d3-hierarchy": d3Query(
        (root) => root.descendants(),
        (nodes: D3Node[]) => nodes.length,
      ),
    },
  },
  height: {
    input: "tree",
    contenders: {
      treewright: over(ourTree, tw.height, undefined, asItIs),
      "d3-hierarchy": d3Query(d3Height, asItIs),
    },
  },
  findAll: {
    input: "tree",
    contenders: {
      treewright: over(ourTree, tw.findAll, (node: OurNode) => node.value.id % 10 === 0, sumOurs),
      "tree-model": over(
        modelTree,
        (root, test) => root.all(test),
        (node: { model: Item }) => node.model.id % 10 === 0,
        sumModel,
      ),
    },
  },
};
