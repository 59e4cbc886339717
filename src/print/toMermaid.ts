import type { Roots } from "../node.js";
import { type DiagramOptions, statements } from "./diagram.js";

/**
 * The trees as a Mermaid `flowchart`. Any label stays text. O(n). By default Mermaid refuses more than
 * 500 edges or 50,000 characters, so give a large tree a `maxDepth`.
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
// else it would act on is broken in two by something that does not show.
const ENTITIES: Record<string, string> = { "<": "#lt;", ">": "#gt;", "&": "#amp;" };

// Its sanitiser drops a comment after parsing. In a label that has one, it also decodes &quot;.
const COMMENT = "<!---->";
// HTML, and the inside of what the parser takes for an entity, a directive, Markdown or a direction.
const PARSED = /[<>]|&(?=[\w#])|(?<=#)(?=\w+;)|(?<=%%)(?=\{)|^(?=`)|(?<=direction)(?= )/g;
// On a line with one of these words, it drops the semicolon of the last entity.
const STYLE = /(?<=styl|classDe)(?=[ef])/g;

// What is looked for after the sanitiser takes a word joiner.
const JOINER = "\u2060";
// Inside a line break, maths, an icon or Mermaid's own placeholders, and at spaces that would be lost.
const DRAWN =
  /(?<=\\)(?=n)|(?<=\$)(?=\$)|(?<=fa[bklrs]?:)(?=fa-)|(?<=ﬂ)(?=°)|(?<=¶)(?=ß)|(?<=^| )(?= |$)/gim;

// Before 11.13, every label is Markdown. Underscores with a joiner after them end no emphasis, and a
// backslash with one escapes nothing. No such mark works for an asterisk in both modes.
const OPENS_EMPHASIS = /(?<![\p{L}\d_])_/u;
const ENDS_EMPHASIS = /(?<=_)(?![\p{L}\d_])/gu;
const ESCAPED = /(?<=\\)(?=[!-/:-@[-`{-~])/g;

function withoutMarkdown(text: string): string {
  const unescaped = text.replace(ESCAPED, JOINER);
  return OPENS_EMPHASIS.test(text) ? unescaped.replace(ENDS_EMPHASIS, JOINER) : unescaped;
}

function escapeLabel(text: string): string {
  // Mermaid would take off a pair of quotes around the whole label.
  const escaped = withoutMarkdown(text.startsWith('"') && text.endsWith('"') ? JOINER + text : text)
    .replace(/[^\S\n]/g, " ")
    .replace(DRAWN, JOINER)
    .replace(PARSED, (found) => ENTITIES[found] ?? COMMENT)
    .replaceAll("\n", "<br>");
  const quoted = escaped.includes('"') ? escaped.replaceAll('"', "&quot;") + COMMENT : escaped;
  return quoted.includes(";") && quoted.includes("#") ? quoted.replace(STYLE, COMMENT) : quoted;
}
