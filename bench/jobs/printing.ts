import archy from "archy";
import treeify from "treeify";
import { type Contender, type Job, mix, tw } from "../job.js";

/** Builds the package's input a node at a time, and times `draw`. */
function drawing<Node>(
  add: (label: string, parent: Node | undefined) => Node,
  draw: (root: Node) => string,
): Contender {
  return (parents) => {
    const nodes: Node[] = [];
    parents.forEach((parent, id) => nodes.push(add(`n${id}`, nodes[parent])));
    const root = nodes[0];
    return {
      run() {
        const text = draw(root);
        // Reading it makes the engine join a string that was only concatenated.
        text.indexOf("\n");
        return text;
      },
      // The drawings differ in their lines, but must hold the same labels in the same order.
      checksum: (text: string) => text.match(/\d+/g)!.map(Number).reduce(mix, 0),
    };
  };
}

type Archy = { label: string; nodes: Archy[] };
type Keyed = { [label: string]: Keyed };

export const printingJobs: Record<string, Job> = {
  render: {
    input: "tree",
    contenders: {
      treewright: drawing<InstanceType<typeof tw.TreeNode<string>>>(
        (label, parent) => (parent ? tw.addChild(parent, label) : new tw.TreeNode(label)),
        (root) => tw.render(root),
      ),
      archy: drawing<Archy>((label, parent) => {
        const node = { label, nodes: [] };
        parent?.nodes.push(node);
        return node;
      }, archy),
      treeify: drawing<Keyed>(
        (label, parent = {}) => (parent[label] = {}),
        (root) => treeify.asTree({ n0: root }),
      ),
    },
  },
};
