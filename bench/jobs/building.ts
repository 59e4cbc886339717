import { hierarchy, stratify } from "d3-hierarchy";
import buildTree from "fast-tree-builder";
import { arrayToTree } from "performant-array-to-tree";
import { type Contender, type Job, otherCallbacks, shuffled, tw } from "../job.js";
import {
  d3Tree,
  isChain,
  type Item,
  itemsOf,
  modelTree,
  ourTree,
  symbolTree,
  treeChecksum,
} from "./trees.js";

export interface Row {
  id: number | string;
  parentId: number | string | null;
  serial: number;
}

/** Makes the data off the clock, and times `build` on it. */
function building<Data, Node>(
  prepare: (parents: Int32Array) => Data,
  build: (data: Data) => Node,
  idOf: (node: Node) => number,
  childrenOf?: (node: Node) => Node[],
): Contender {
  return (parents) => {
    const data = prepare(parents);
    return {
      run: () => build(data),
      checksum: (root) => treeChecksum(root as Node, idOf, childrenOf),
    };
  };
}

const nested = (parents: Int32Array): Item => itemsOf(parents)[0];

/** `building` for a function that takes a callback for the children. */
function unfolding<Node>(
  build: (root: Item, getChildren: (item: Item) => Item[]) => Node,
  idOf: (node: Node) => number,
  childrenOf?: (node: Node) => Node[],
): Contender {
  const getChildren = (item: Item): Item[] => item.children;
  return (parents) => ({
    ...building(nested, (root) => build(root, getChildren), idOf, childrenOf)(parents),
    useElsewhere() {
      const small = nested(parents.slice(0, 300));
      for (const other of otherCallbacks<typeof getChildren>("item", "item.children"))
        build(small, other);
    },
  });
}

export function numberedRows(parents: Int32Array): Row[] {
  return Array.from(parents, (parent, serial) => ({
    id: serial + 1,
    parentId: parent < 0 ? null : parent + 1,
    serial,
  }));
}

/** Shuffled rows with ids that are text, as they come from JSON. */
export function textRows(parents: Int32Array): Row[] {
  const text = (id: Row["parentId"]): string | null =>
    id === null ? null : `row-${(Number(id) * 2654435761).toString(36)}`;
  const rows = numberedRows(parents).map(({ id, parentId, serial }) => ({
    id: text(id),
    parentId: text(parentId),
    serial,
  }));
  return JSON.parse(JSON.stringify(shuffled(rows, 2)));
}

/** The path of every node. On a chain, where that would be quadratic, of the two ends alone. */
function pathsOf(parents: Int32Array): string[] {
  const paths: string[] = [];
  parents.forEach((parent, id) => paths.push(parent < 0 ? "0" : `${paths[parent]}/${id}`));
  return JSON.parse(JSON.stringify(isChain(parents) ? [paths[0], paths.at(-1)] : paths));
}

interface Copy {
  value: Omit<Item, "children">;
  parent: Copy | null;
  children: Copy[];
}

/** What `fromNested` does: a node for each object, with a copy that has no children key. */
function copyByHand({ children, ...value }: Item, parent: Copy | null = null): Copy {
  const copy: Copy = { value, parent, children: [] };
  for (const child of children) copy.children.push(copyByHand(child, copy));
  return copy;
}

const nestedPeers = {
  "d3-hierarchy": building(nested, d3Tree, (node) => node.data.id),
  "tree-model": building(nested, modelTree, (node) => node.model.id),
};

function rowsJob(rowsOf: (parents: Int32Array) => Row[]): Job {
  const fields = { id: "id", parentId: "parentId" } as const;
  return {
    input: "tree",
    contenders: {
      treewright: building(
        rowsOf,
        (rows) => tw.fromRows(rows, fields)[0],
        (node) => node.value.serial,
        tw.children,
      ),
      "d3-hierarchy": building(rowsOf, stratify(), (node) => node.data.serial),
      "fast-tree-builder": building(
        rowsOf,
        (rows) => buildTree(rows, fields).roots[0],
        (node) => node.value.serial,
      ),
      "performant-array-to-tree": building(
        rowsOf,
        (rows) => arrayToTree(rows)[0],
        (node) => node.data.serial,
      ),
    },
  };
}

export const buildingJobs: Record<string, Job> = {
  unfold: {
    input: "tree",
    contenders: {
      treewright: unfolding(tw.unfold, (node) => node.value.id, tw.children),
      ...nestedPeers,
      "d3-hierarchy": unfolding(hierarchy, (node) => node.data.id),
    },
  },
  fromNested: {
    input: "tree",
    contenders: {
      treewright: building(
        nested,
        (root) => tw.fromNested(root)[0],
        (node) => node.value.id,
        tw.children,
      ),
      ...nestedPeers,
    },
    floors: { "recursive copy": building(nested, copyByHand, (node) => node.value.id) },
  },
  fromRows: rowsJob(numberedRows),
  "fromRows-text": rowsJob(textRows),
  fromPaths: {
    input: "tree",
    contenders: {
      treewright: building(
        pathsOf,
        (paths) => tw.fromPaths(paths)[0],
        (node) => Number(node.value.name),
        tw.children,
      ),
      "d3-hierarchy": building(
        pathsOf,
        stratify().path((path: string) => path),
        (node) => Number(node.id.slice(node.id.lastIndexOf("/") + 1)),
      ),
    },
  },
  "node-bytes": {
    input: "tree",
    measures: "bytes",
    contenders: {
      treewright: building(nested, ourTree, (node) => node.value.id, tw.children),
      ...nestedPeers,
      "symbol-tree": (parents) => {
        const items = itemsOf(parents);
        return {
          run: () => symbolTree(items),
          checksum: (tree: ReturnType<typeof symbolTree>) =>
            treeChecksum(
              items[0],
              (item) => item.id,
              (item) => tree.childrenToArray(item),
            ),
        };
      },
    },
  },
};
