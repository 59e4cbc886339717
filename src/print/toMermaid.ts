import type { Roots } from "../node.js";
import { statements } from "./diagram.js";
import type { LabelOptions } from "./label.js";

/** The trees as a Mermaid `flowchart`. Any label stays text. O(n). */
export function toMermaid<T>(roots: Roots<T>, options: LabelOptions<T> = {}): string {
  const body = statements(
    roots,
    options,
    (id, text) => `${id}["${escapeLabel(text)}"]`,
    (parentId, id) => `${parentId} --> ${id}`,
  );
  return ["flowchart TD"].concat(body).join("\n");
}

// A label passes through Mermaid's directives, Markdown, icons, maths and HTML, so all punctuation
// but the plainest is written as an entity. So is the space in "direction LR", which Mermaid takes
// for a statement even inside quotes.
const SPECIAL = /[!-'*+:->@[-`{-~\t\u2028\u2029]|(?<=^|\s)-|(?<=direction)[^\S\n]/gim;
// The spaces that HTML would drop.
const LOOSE_SPACE = /(?<=^| ) | $/gm;
// Mermaid stands these in for entities, and would decode them. A word joiner keeps them apart.
const PLACEHOLDER = /ﬂ(?=°)|¶(?=ß)/g;

function escapeLabel(text: string): string {
  return (text || " ")
    .replace(SPECIAL, (found) => `#${found.charCodeAt(0)};`)
    .replace(LOOSE_SPACE, "#160;")
    .replace(PLACEHOLDER, "$&#8288;")
    .replaceAll("\n", "<br>");
}
