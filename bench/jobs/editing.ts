import { type Contender, type Job, mix, seededRandom, tw } from "../job.js";
import { type Item, itemsOf, modelTree, ourTree, symbolTree } from "./trees.js";

/** A package's tree, with its nodes by id. */
interface Editor<Node> {
  nodes: Node[];
  move(node: Node, parent: Node): unknown;
  remove(node: Node): unknown;
  parentIdOf(node: Node): number | undefined;
}

const editCount = (parents: Int32Array): number => parents.length >> 1;

/** Pairs of a node and its new parent, -1 for a removal. None makes a cycle: no peer checks. */
function planEdits(start: Int32Array): number[] {
  const parents = start.slice();
  const random = seededRandom(3);
  const plan: number[] = [];
  while (plan.length < 2 * editCount(start)) {
    const node = random(parents.length);
    const parent = random(10) === 0 ? -1 : random(parents.length);
    let above = parent;
    while (above >= 0 && above !== node) above = parents[above];
    if (above < 0) plan.push(node, (parents[node] = parent));
  }
  return plan;
}

function editing<Node>(open: (items: Item[]) => Editor<Node>): Contender {
  return (parents) => {
    const plan = planEdits(parents);
    let editor: Editor<Node>;
    return {
      reset: () => void (editor = open(itemsOf(parents))),
      run() {
        const { nodes, move, remove } = editor;
        for (let at = 0; at < plan.length; at += 2) {
          if (plan[at + 1] < 0) remove(nodes[plan[at]]);
          else move(nodes[plan[at]], nodes[plan[at + 1]]);
        }
      },
      checksum: () =>
        editor.nodes.reduce((sum, node) => mix(sum, editor.parentIdOf(node) ?? -1), 0),
    };
  };
}

export const editingJobs: Record<string, Job> = {
  moves: {
    input: "tree",
    count: editCount,
    contenders: {
      treewright: editing((items) => ({
        nodes: [...tw.preOrder(ourTree(items[0]))].sort((a, b) => a.value.id - b.value.id),
        move: (node, parent) => tw.appendChild(parent, node),
        remove: tw.remove,
        parentIdOf: (node) => node.parent?.value.id,
      })),
      "symbol-tree": editing((items) => {
        const tree = symbolTree(items);
        return {
          nodes: items,
          move: (item, parent) => tree.appendChild(parent, tree.remove(item)),
          remove: (item) => tree.remove(item),
          parentIdOf: (item) => tree.parent(item)?.id,
        };
      }),
      "tree-model": editing((items) => ({
        nodes: modelTree(items[0])
          .all()
          .sort((a, b) => a.model.id - b.model.id),
        move: (node, parent) => parent.addChild(node.drop()),
        remove: (node) => node.drop(),
        parentIdOf: (node) => node.parent?.model.id,
      })),
    },
  },
};
