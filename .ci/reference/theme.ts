import { DeclarationReflection, type Reflection } from "typedoc";
import { type MarkdownPageEvent, MarkdownTheme } from "typedoc-plugin-markdown";
import { exportPage } from "./exportPage.js";
import { indexPage } from "./indexPage.js";

/**
 * The plugin's own pages repeat a comment for each overload, and show no options whose type is not
 * exported. These take its file names, links and Markdown for comments, and lay them out anew.
 */
export class ReferenceTheme extends MarkdownTheme {
  override render(page: MarkdownPageEvent): string {
    const context = this.getRenderContext(page as MarkdownPageEvent<Reflection>);
    const text =
      page.model instanceof DeclarationReflection
        ? exportPage(context, page.model)
        : indexPage(context, page.project.children ?? []);
    return `${text}\n`;
  }
}
