import { visit } from "unist-util-visit";
import { type Contender, type Job, mix, type Trial, tw } from "../job.js";
import { d3Tree, type Item, itemsOf, modelTree, ourTree, symbolTree } from "./trees.js";

/** Builds the contender's tree off the clock, and times `pass` over it. */
function over<Tree>(
  build: (root: Item, items: Item[]) => Tree,
  pass: (tree: Tree) => number,
): Contender {
  return (parents) => {
    const items = itemsOf(parents);
    const tree = build(items[0], items);
    return { run: () => pass(tree) };
  };
}

let sum = 0;

function summed(pass: () => unknown): number {
  sum = 0;
  pass();
  return sum;
}

const addOurs = (node: { value: Item }): void => void (sum = mix(sum, node.value.id));
const addD3 = (node: { data: Item }): void => void (sum = mix(sum, node.data.id));
const addModel = (node: { model: Item }): void => void (sum = mix(sum, node.model.id));
const addItem = (item: Item): void => void (sum = mix(sum, item.id));

function recursePre(item: Item): void {
  addItem(item);
  for (const child of item.children) recursePre(child);
}

function recursePost(item: Item): void {
  for (const child of item.children) recursePost(child);
  addItem(item);
}

/** First shows the walk twenty other callbacks, as an app would, so that it can inline none. */
function seasoned<Tree>(
  build: (root: Item) => Tree,
  walk: (tree: Tree, visit: never) => unknown,
  visit: unknown,
): Contender {
  return (parents): Trial | Promise<Trial> => {
    const small = build(itemsOf(parents.slice(0, 1000))[0]);
    for (let n = 0; n < 20; n++) walk(small, new Function("node", `node.seen === ${n}`) as never);
    return over(build, (tree) => summed(() => walk(tree, visit as never)))(parents);
  };
}

const asIs = (root: Item): Item => root;

export const traversalJobs: Record<string, Job> = {
  "walk-pre": {
    goal: 1.5,
    input: "tree",
    contenders: {
      treewright: over(ourTree, (root) => summed(() => tw.walk(root, addOurs))),
      "d3-hierarchy": over(d3Tree, (root) => summed(() => root.eachBefore(addD3))),
      "tree-model": over(modelTree, (root) => summed(() => root.walk(addModel))),
      "unist-util-visit": over(asIs, (root) => summed(() => visit(root, addItem))),
      recursion: over(asIs, (root) => summed(() => recursePre(root))),
    },
  },
  "walk-post": {
    goal: 1.5,
    input: "tree",
    contenders: {
      treewright: over(ourTree, (root) => summed(() => tw.walk(root, { leave: addOurs }))),
      "d3-hierarchy": over(d3Tree, (root) => summed(() => root.eachAfter(addD3))),
      "tree-model": over(modelTree, (root) =>
        summed(() => root.walk({ strategy: "post" }, addModel)),
      ),
      recursion: over(asIs, (root) => summed(() => recursePost(root))),
    },
  },
  "walk-seasoned": {
    input: "tree",
    contenders: {
      treewright: seasoned(ourTree, (root, visit) => tw.walk(root, visit), addOurs),
      "d3-hierarchy": seasoned(d3Tree, (root, visit) => root.eachBefore(visit), addD3),
      "tree-model": seasoned(modelTree, (root, visit) => root.walk(visit), addModel),
    },
  },
  preOrder: {
    goal: 1.3,
    input: "tree",
    contenders: {
      treewright: over(ourTree, (root) =>
        summed(() => {
          for (const node of tw.preOrder(root)) addOurs(node);
        }),
      ),
      "symbol-tree": over(
        (root, items) => ({ root, tree: symbolTree(items) }),
        ({ root, tree }) =>
          summed(() => {
            for (const item of tree.treeIterator(root)) addItem(item);
          }),
      ),
    },
  },
  bfs: {
    goal: 1.3,
    input: "tree",
    contenders: {
      treewright: over(ourTree, (root) =>
        summed(() => {
          for (const node of tw.bfs(root)) addOurs(node);
        }),
      ),
      "d3-hierarchy": over(d3Tree, (root) =>
        summed(() => {
          for (const node of root) addD3(node);
        }),
      ),
    },
  },
};
