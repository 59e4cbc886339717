// An outline is read in four steps:
//
// 1. cleanLines.ts takes off what surrounds it, such as colours and a code fence.
// 2. survey.ts decides whether it is a drawing or indented lines.
// 3. drawn.ts or indented.ts makes an entry for each node. unreadable.ts holds what they refuse.
// 4. depths.ts turns the entries' indents into depths.
import { link } from "../../core/links.js";
import { TreeNode } from "../../core/node.js";
import { describe, TreeError } from "../../support/errors.js";
import { type LimitOptions, nodeCounter } from "../../support/limits.js";
import { restoreGlyphs } from "./bullets.js";
import { cleanLines } from "./cleanLines.js";
import { settleDepths } from "./depths.js";
import { drawnEntries } from "./drawn.js";
import type { Entry } from "./entries.js";
import { indentedEntries, plainEntries } from "./indented.js";
import { survey } from "./survey.js";

/** What `fromOutline` takes. */
export interface FromOutlineOptions extends LimitOptions {
  /**
   * Turns the guesses about bullets and drawings off, for text that you know to be indented lines.
   * Only the indentation then counts, and each line that is not blank is a label, as typed. Default
   * false.
   */
  plain?: boolean | undefined;
}

/**
 * Roots with string values for pasted text: indented lines, bullets, or a drawing such as those of
 * {@link render}, `tree`, `npm ls`, `cargo tree` and Maven. A line's parent is the nearest earlier
 * line that starts further left. Linear in the text.
 *
 * Line endings, blank lines, trailing spaces, a byte-order mark, terminal colours and a code fence
 * around the text make no difference. The rest is guessed, and a wrong guess gives no error.
 *
 * **Is it a drawing?** One full branch, such as `├──` or `|-- `, makes it one. Other styles, such
 * as `┣`, `╰─>`, `¦--` and `│──`, are read too. A short branch, such as `+-`, is part of a label if
 * it is the only one and is indented, or if another line is indented without one.
 *
 * **In a list,** every line is a node, even one that was only wrapped.
 *
 * - A bullet needs white space after it. `-`, `*` and `+` are dropped, and numbers stay.
 * - `•`, `◦`, `▪` and the like are dropped, unless siblings have different ones. `●`, `○` and `■`
 *   also stay if a sibling has none.
 * - Vertical lines count as indentation.
 * - Word and some outliners give every level the same indent. The bullet before the tab then gives
 *   the level, for the first three levels.
 *
 * **In a drawing,** a line with no indent is a root, and an indented line with no branch is more of
 * the label above.
 *
 * - Whatever all the lines begin with, such as `# ` or `[INFO] `, is dropped, and so is the count
 *   that `tree` writes last.
 * - The headings of `cargo tree` are dropped at any depth. They stay in a drawing that has a
 *   wrapped label or another `[section]`, since cargo writes neither.
 * - `ps f` is read, less its header, if the command is the first column, as with `ps axf -o comm`.
 *   Its `\_` is a branch only where the top ones stand one space from the edge.
 * - In Windows' `tree /F`, an indented line with no branch is a file. Both character sets are read,
 *   as are the `L---` of a Russian Windows and the one dash of an East Asian one. The two lines
 *   about the volume are dropped, and the root's line may be cut off.
 * - Where `│──` serves as a corner, such lines are files too if most look like files' names: a word
 *   with an extension, or one of a few such as `Makefile`. A comment, a line below a later word of
 *   the label, and lines that cut through the vertical line are more of the label.
 *
 * **What `render` drew** comes back, less the blank lines and trailing spaces in its labels, and
 * with control characters as `render` escaped them. These labels may not, so store a tree as rows
 * or JSON:
 *
 * - A root's that is blank, starts with a space, has several lines, or looks like a bullet or part
 *   of a drawing.
 * - One with a later line that starts with a full branch, is only vertical lines, or reads as a
 *   heading of `cargo tree` or as the count of `tree`.
 *
 * @throws `limit` past `maxNodes`; `invalid`, with the line's number from 1, for any of these:
 *
 * - A line goes back to a level that was never opened, or tab stops of 4 and of 8 give it different
 *   levels.
 * - Several nodes are on one line, as `pstree` draws them, or a longer branch shows the level.
 * - Other text, such as a size, a diff's `+` or a column of `ps`, is before a branch.
 * - A line of a drawing has no branch, and starts left of the label above.
 * - A drawing starts inside a folder, and then leaves it.
 * - There is text after the code fence.
 * - The text was decoded wrongly, such as UTF-16 read as UTF-8. A letter that became U+FFFD inside
 *   a label stays so.
 * @example
 * fromOutline("- fruit\n  - apple\n- bread"); // fruit(apple), bread
 */
export function fromOutline(text: string, options?: FromOutlineOptions): TreeNode<string>[] {
  if (typeof text !== "string") {
    throw new TreeError(
      "invalid",
      `An outline must be a string, not ${describe(text)}. Decode it first.`,
    );
  }
  const entries = readEntries(text, options);
  const nodes = entries.map(({ label }) => new TreeNode(label));
  const path: TreeNode<string>[] = [];
  settleDepths(entries).forEach((depth, index) => {
    path[depth] = nodes[index]!;
    if (depth > 0) link(path[depth - 1]!, path[depth], null);
  });
  restoreGlyphs(nodes, entries);
  return nodes.filter((node) => node.isRoot);
}

function readEntries(text: string, options: FromOutlineOptions | undefined): Entry[] {
  const countNode = nodeCounter(options);
  if (options?.plain) return plainEntries(text, countNode);
  const drawing = survey(text, options);
  const lines = cleanLines(text, drawing?.margin);
  return drawing ? drawnEntries(lines, drawing, countNode) : indentedEntries(lines, countNode);
}
