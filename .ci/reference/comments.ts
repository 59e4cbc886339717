import type { Reflection } from "typedoc";
import type { MarkdownThemeContext } from "typedoc-plugin-markdown";

/** A comment as Markdown. */
export interface Prose {
  summary: string;
  throws: string[];
  examples: string[];
}

export function proseOf(context: MarkdownThemeContext, { comment }: Reflection): Prose {
  const write: typeof context.helpers.getCommentParts = (parts) =>
    context.helpers.getCommentParts(
      // Every link names an export, so it is set as code.
      parts.map((part) => (part.kind === "inline-tag" ? { ...part, tag: "@linkcode" } : part)),
    );
  const tags = (name: `@${string}`): string[] =>
    comment?.getTags(name).map((tag) => write(tag.content)) ?? [];
  const notes = [
    ...tags("@remarks"),
    ...tags("@deprecated").map((why) => `**Deprecated.** ${why}`),
  ];
  return {
    summary: paragraphs(write(comment?.summary ?? []), ...notes),
    throws: tags("@throws").map((text) => `**Throws** ${text}`),
    examples: tags("@example"),
  };
}

export function firstSentence(text: string): string {
  const [paragraph = ""] = text.split("\n\n");
  return paragraph.replaceAll("\n", " ").replace(/(?<=\.) (?=[A-Z`[]).*/, "");
}

/** The blocks that are not empty, each once. */
export function paragraphs(...blocks: string[]): string {
  return [...new Set(blocks)].filter(Boolean).join("\n\n");
}

/** Nothing if the body is empty. */
export function section(heading: string, body: string): string {
  return body && `${heading}\n\n${body}`;
}

export function codeBlock(code: string): string {
  return `\`\`\`ts\n${code}\n\`\`\``;
}
