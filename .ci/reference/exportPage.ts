import { type DeclarationReflection, type Reflection, ReflectionKind } from "typedoc";
import type { MarkdownThemeContext as Context } from "typedoc-plugin-markdown";
import ts from "typescript";
import { codeBlock, firstSentence, paragraphs, proseOf, section } from "./comments.js";
import { anchorOf, subjectOf } from "./indexPage.js";
import { described, optionsOf, signaturesOf } from "./model.js";
import { unionOf } from "./readableType.js";
import { shortTypes, sources, takesGuard, textOf, typesNamedIn } from "./source.js";

export function exportPage(context: Context, declaration: DeclarationReflection): string {
  const subject = subjectOf(declaration.name);
  const index = `[${subject.title}](../README.md${anchorOf(subject)})`;
  return paragraphs(
    `# ${declaration.name}`,
    `[Reference](../README.md) › ${index} · [Guide](../../${subject.guide})`,
    bodyOf(context, declaration),
  );
}

function bodyOf(context: Context, declaration: DeclarationReflection): string {
  if (declaration.kindOf(ReflectionKind.Function)) {
    const signatures = signaturesOf(declaration);
    return paragraphs(
      codeBlock(callOf(declaration)),
      description(context, declaration),
      section("## Options", optionList(context, declaration)),
      section(signatures.length > 1 ? "## Signatures" : "## Signature", code(context, declaration)),
      typeList(context, declaration),
    );
  }
  if (declaration.kindOf(ReflectionKind.ClassOrInterface)) {
    const members = (declaration.children ?? []).map((each) => member(context, each));
    return paragraphs(
      codeBlock(headOf(declaration)),
      description(context, declaration),
      ...members,
    );
  }
  return paragraphs(
    description(context, declaration),
    code(context, declaration),
    typeList(context, declaration),
  );
}

function member(context: Context, declaration: DeclarationReflection): string {
  return paragraphs(
    `## ${declaration.name.replace(/^\[(.*)\]$/, "Symbol.$1")}`,
    code(context, declaration),
    description(context, declaration),
    section("**Options**", optionList(context, declaration)),
  );
}

/** A call with the names of the parameters alone, such as `find(roots, test, options?)`. */
function callOf(declaration: DeclarationReflection): string {
  const signatures = signaturesOf(declaration);
  const signature = signatures.find((each) => !takesGuard(each)) ?? signatures[0]!;
  const names = (signature.parameters ?? []).map(({ name, flags, defaultValue }) =>
    flags.isOptional || defaultValue ? `${name}?` : name,
  );
  return `${declaration.name}(${names.join(", ")})`;
}

/** Such as `class Heap<T>`. What it extends is left out, since its page has those members too. */
function headOf(declaration: DeclarationReflection): string {
  const keyword = declaration.kindOf(ReflectionKind.Class) ? "class" : "interface";
  const names = declaration.typeParameters?.map(({ name }) => name).join(", ");
  return `${keyword} ${declaration.name}${names ? `<${names}>` : ""}`;
}

/** The main comment, with the examples of all overloads. */
function description(context: Context, declaration: DeclarationReflection): string {
  const { summary, throws, examples } = proseOf(context, described(declaration));
  const more = signaturesOf(declaration).flatMap((each) => proseOf(context, each).examples);
  return paragraphs(summary, ...examples, ...more, ...throws);
}

/** The declaration or its overloads. An overload is followed by what only its own comment says. */
function code(context: Context, declaration: DeclarationReflection): string {
  const signatures = signaturesOf(declaration);
  if (signatures.length === 0) return codeBlock(textOf(declaration));
  const said = new Set<string>();
  const news = (reflection: Reflection): string[] => {
    const { summary, throws } = proseOf(context, reflection);
    const blocks = [...summary.split("\n\n"), ...throws].filter((text) => text && !said.has(text));
    for (const text of blocks) said.add(text);
    return blocks;
  };
  news(described(declaration));
  const overloads = signatures.map((each) => ({ text: textOf(each), notes: news(each) }));
  const plain = overloads.filter(({ notes }) => notes.length === 0).map(({ text }) => text);
  const noted = overloads.filter(({ notes }) => notes.length > 0);
  return paragraphs(
    codeBlock(plain.join("\n")),
    ...noted.map(({ text, notes }) =>
      paragraphs(codeBlock(`// Another overload:\n${text}`), ...notes).replace(/^/gm, "> "),
    ),
  ).replace(/ +$/gm, "");
}

function optionList(context: Context, declaration: DeclarationReflection): string {
  const overloads = signaturesOf(declaration).length;
  const options = Array.from(optionsOf(declaration), ([name, variants]) => {
    const isRequired =
      variants.length === overloads && variants.every(({ flags }) => !flags.isOptional);
    const types = unionOf(variants.flatMap((each) => shortTypes.get(each) ?? []));
    const head = `**\`${name}\`**${isRequired ? " (required)" : ""}: ${types.map((type) => `\`${type}\``).join(" or ")}`;
    const comments = variants.flatMap((each) => {
      const { summary, examples, throws } = proseOf(context, each);
      return [summary, ...examples, ...throws];
    });
    const text = `- ${paragraphs(head, ...comments).replace(/\n(?=.)/g, "\n  ")}`;
    return { isRequired, text };
  });
  options.sort((a, b) => Number(b.isRequired) - Number(a.isRequired));
  return paragraphs(...options.map(({ text }) => text));
}

/** A line for each type in the signatures: a link if it is exported, and what it means if not. */
function typeList(context: Context, declaration: DeclarationReflection): string {
  const signatures = signaturesOf(declaration);
  const symbols = (signatures.length > 0 ? signatures : [declaration]).flatMap((each) =>
    typesNamedIn(each),
  );
  const { checker } = sources.get(declaration)!;
  const lines = Array.from(new Set(symbols), (symbol) => {
    const exported = declaration.project.children?.find(({ name }) => name === symbol.name);
    if (exported === declaration) return "";
    if (exported) {
      const summary = firstSentence(proseOf(context, exported).summary);
      return `- [\`${symbol.name}\`](${context.urlTo(exported)}): ${summary}`;
    }
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    const summary = firstSentence(comment).replace(/\{@link (\S+?) ?\}/g, "`$1`");
    return summary && `- \`${symbol.name}\` (not exported): ${summary}`;
  });
  return lines.filter(Boolean).join("\n");
}
