import type { Roots } from "../core/node.js";
import { type DiagramOptions, statements } from "./diagram.js";

// Graphviz reads `&lt;` as an entity even in a quoted label.
const ESCAPES: Record<string, string> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "&": "&amp;" };

/** The trees as a Graphviz `digraph`, with siblings in order. Any label stays text. O(n). */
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
