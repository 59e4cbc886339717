import { readFileSync } from "node:fs";
import { type DeclarationReflection, ReflectionKind } from "typedoc";
import type { MarkdownThemeContext } from "typedoc-plugin-markdown";
import { firstSentence, paragraphs, proseOf, section } from "./comments.js";
import { described } from "./model.js";

export interface Subject {
  title: string;
  /** The page of the guide, in docs/. */
  guide: string;
}

/** The subject for each heading of src/index.ts, in the order of the index. */
const SUBJECTS = new Map<string, Subject>([
  ["Plain items", { title: "Nested items", guide: "items.md" }],
  ["Stores", { title: "Stores", guide: "stores.md" }],
  ["Rows", { title: "Rows", guide: "rows.md" }],
  ["Core", { title: "Nodes and errors", guide: "nodes.md" }],
  ["Traversal", { title: "Walking nodes", guide: "nodes.md" }],
  ["Queries", { title: "Querying nodes", guide: "nodes.md" }],
  ["Mutation", { title: "Editing nodes", guide: "nodes.md" }],
  ["Transform", { title: "New trees and totals", guide: "nodes.md" }],
  ["Convert", { title: "Import and export", guide: "import-export.md" }],
  ["Print", { title: "Printing", guide: "printing.md" }],
  ["Pipeline", { title: "Async passes", guide: "printing.md" }],
  ["Collections", { title: "Collections", guide: "collections.md" }],
]);

const INTRODUCTION = `Every export has a page with its options, cost, errors and signature. The pages are generated from
the comments in the source, which your editor shows too.

In a cost, n is the number of items, records, rows or nodes, and your callbacks are left out. What a
function throws is a [\`TreeError\`](classes/TreeError.md) with the code that its page names.`;

/** An export belongs to the heading, a line comment, that it stands under in src/index.ts. */
export function subjectOf(name: string): Subject {
  for (const block of readFileSync("src/index.ts", "utf8").split(/^\/\/ /m)) {
    const [heading = ""] = block.split("\n");
    const lists = block.match(/\{[^}]*\}/g)?.join() ?? "";
    const subject = SUBJECTS.get(heading);
    if (subject && RegExp(`\\b${name}\\b`).test(lists)) return subject;
  }
  throw new Error(`In src/index.ts, ${name} stands under no heading that SUBJECTS lists.`);
}

export function anchorOf({ title }: Subject): string {
  return `#${title.toLowerCase().replaceAll(" ", "-")}`;
}

export function indexPage(context: MarkdownThemeContext, all: DeclarationReflection[]): string {
  const table = (heading: string, exports: DeclarationReflection[]): string => {
    const rows = exports.map((each) => {
      const summary = firstSentence(proseOf(context, described(each)).summary);
      return `| [\`${each.name}\`](${context.urlTo(each)}) | ${summary.replaceAll("|", "\\|")} |`;
    });
    return rows.length > 0 ? [`| ${heading} | Summary |`, "| --- | --- |", ...rows].join("\n") : "";
  };
  const isType = (each: DeclarationReflection): boolean =>
    each.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
  const sorted = [...all].sort((a, b) => a.name.localeCompare(b.name, "en"));
  const subjects = [...SUBJECTS.values()];
  return paragraphs(
    "# Reference",
    INTRODUCTION,
    subjects.map((subject) => `[${subject.title}](${anchorOf(subject)})`).join(" ·\n"),
    ...subjects.map((subject) => {
      const exports = sorted.filter(({ name }) => subjectOf(name) === subject);
      const values = exports.filter((each) => !isType(each));
      return section(
        `## ${subject.title}`,
        paragraphs(
          `The guide is [${subject.guide}](../${subject.guide}).`,
          table("Export", values),
          table("Type", exports.filter(isType)),
        ),
      );
    }),
  );
}
