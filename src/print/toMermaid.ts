import type { Roots } from "../core/node.js";
import { type DiagramOptions, statements } from "./diagram.js";

/**
 * Writes the trees as a Mermaid `flowchart`, with siblings in order. The nodes are called `n0`,
 * `n1`… in pre-order. O(n).
 *
 * **Limits.** By default Mermaid refuses more than 50,000 characters (`maxTextSize`), and more than
 * 500 edges (`maxEdges`), or 5,000 in Mermaid 13. There a tree meets the limit on text first, at
 * about 1,600 nodes with very short labels. Pass a `maxDepth`, or raise the setting in
 * `mermaid.initialize`.
 *
 * **Labels** stay text. A character is escaped only where Mermaid would act on it, so `my_file.ts`
 * stays as it is.
 *
 * | In a label                                      | Is written as                                              |
 * | ----------------------------------------------- | ---------------------------------------------------------- |
 * | `<`, `>`, and an `&` that could start an entity | `#lt;`, `#gt;`, `#amp;`                                    |
 * | A line break; a tab                             | `<br>`; a space                                            |
 * | `"`                                             | `&quot;`. A label of one line also gets a closing `<br>`.  |
 * | Other syntax, such as `$$`, `#35;` or `%%{`     | The same, with an invisible word joiner (U+2060) inside it |
 *
 * The closing `<br>` takes no room. Without it, Mermaid 11 and 12 with `htmlLabels: false` would
 * draw `&quot;` as it stands.
 *
 * **Versions.** The tests have Mermaid draw the output in Chromium, and compare the text of each
 * box with its label.
 *
 * - In 13.0, 12.4 and 11.17, every label is drawn as typed, with `htmlLabels` on and off.
 * - In 11.12 with the default settings, underscores and backslashes, as in `__init__.py`, come out
 *   right.
 * - In 10.9 with the default settings, every label is drawn as typed.
 *
 * Mermaid 11 reads a label as Markdown before 11.13, or before 11.14 with `htmlLabels: false`.
 * There `*a*` comes out in italics, since no escape for it also works in both modes of the later
 * versions.
 *
 * @throws `invalid` if a root is not a node or an option has the wrong form; `modified` if a
 * callback splices up an ancestor of the node that it was given.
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
