import type { Roots } from "../core/node.js";
import { type DiagramOptions, statements } from "./diagram.js";

// Graphviz reads `&lt;` as an entity even in a quoted label.
const ESCAPES: Record<string, string> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "&": "&amp;" };

/**
 * Writes the trees as a Graphviz `digraph`, with siblings in order. The nodes are called `n0`,
 * `n1`… in pre-order. Every label stays text, whatever quotes, brackets or markup it holds. O(n).
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if a
 * callback splices up an ancestor of the node that it was given.
 */
export function toDot<T>(roots: Roots<T>, options?: DiagramOptions<T>): string {
  const body = statements(
    roots,
    options,
    (id, text) => `${id} [label=${quote(text)}];`,
    (parentId, id) => `${parentId} -> ${id};`,
  );
  return ["digraph {", "  ordering=out;"].concat(body, "}").join("\n");
}

// In pieces, because some builds of Graphviz refuse a quoted string of more than 16 kB.
function quote(text: string): string {
  const pieces = text.match(/[^]{1,2000}/gu) ?? [""];
  return pieces
    .map((piece) => `"${piece.replace(/[\\"\n&]/g, (found) => ESCAPES[found]!)}"`)
    .join(" + ");
}
