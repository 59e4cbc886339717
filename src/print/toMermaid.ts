import type { Roots } from "../core/node.js";
import { type DiagramOptions, statements } from "./diagram.js";

/**
 * The trees as a Mermaid `flowchart`. Any label stays text. O(n). By default Mermaid refuses more than
 * 50,000 characters, and before version 13 more than 500 edges, so give a large tree a `maxDepth`.
 */
export function toMermaid<T>(roots: Roots<T>, options?: DiagramOptions<T>): string {
  const body = statements(
    roots,
    options,
    (id, text) => `${id}["${escapeLabel(text)}"]`,
    (parentId, id) => `${parentId} --> ${id}`,
  );
  return ["flowchart TD"].concat(body).join("\n");
}

// Mermaid draws a label as HTML or as SVG text. Only these three entities work in both, so whatever
// else it would act on is broken in two by a word joiner, which does not show.
const ENTITIES: Record<string, string> = { "<": "#lt;", ">": "#gt;", "&": "#amp;" };
const HTML = /[<>]|&(?=[\w#])/g;
const JOINER = "\u2060";

// Inside what the parser takes for an entity, a directive, Markdown or a direction.
const PARSED = /(?<=#)(?=\w+;)|(?<=%%)(?=\{)|^(?=`)|(?<=direction)(?= )/g;
// On a line with one of these words, it drops the semicolon of the last entity.
const STYLE = /(?<=styl|classDe)(?=[ef])/g;
// Inside a line break, maths, an icon or Mermaid's own placeholders, and at spaces that would be lost.
const DRAWN =
  /(?<=\\)(?=n)|(?<=\$)(?=\$)|(?<=fa[bklrs]?:)(?=fa-)|(?<=ﬂ)(?=°)|(?<=¶)(?=ß)|(?<=^| )(?= |$)/gim;

// Before 11.13, every label is Markdown. Underscores with a joiner after them end no emphasis, and a
// backslash with one escapes nothing. No such mark works for an asterisk in both modes.
const OPENS_EMPHASIS = /(?<![\p{L}\d_])_/u;
const ENDS_EMPHASIS = /(?<=_)(?![\p{L}\d_])/gu;
const ESCAPED = /(?<=\\)(?=[!-/:-@[-`{-~])/g;
const ESCAPED_BREAK = /(?<=\\)(?=<br>)/g;

function withoutMarkdown(text: string): string {
  const unescaped = text.replace(ESCAPED, JOINER);
  return OPENS_EMPHASIS.test(text) ? unescaped.replace(ENDS_EMPHASIS, JOINER) : unescaped;
}

function escapeLabel(text: string): string {
  // Mermaid would take off a pair of quotes around the whole label.
  const escaped = withoutMarkdown(text.startsWith('"') && text.endsWith('"') ? JOINER + text : text)
    .replace(/[^\S\n]/g, " ")
    .replace(DRAWN, JOINER)
    .replace(PARSED, JOINER)
    .replace(HTML, (found) => ENTITIES[found]!)
    .replaceAll("\n", "<br>");
  const quoted = escapeQuotes(escaped).replace(ESCAPED_BREAK, JOINER);
  return quoted.includes(";") && quoted.includes("#") ? quoted.replace(STYLE, JOINER) : quoted;
}

/**
 * In SVG text, Mermaid 11 and 12 decode a quote only as `&quot;`, and only in a label that has a tag.
 * A closing `<br>` takes no room, where Mermaid 13 would draw a comment or an empty tag as text.
 */
function escapeQuotes(label: string): string {
  if (!label.includes('"')) return label;
  const escaped = label.replaceAll('"', "&quot;");
  return escaped.includes("<br>") ? escaped : `${escaped}<br>`;
}
