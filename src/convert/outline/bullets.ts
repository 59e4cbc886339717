// The bullets of indented lines. Some only mark an item, some give its level, and some are data.
import type { TreeNode } from "../../core/node.js";
import type { Entry } from "./entries.js";
import {
  MARKDOWN_BULLETS,
  OUTLINER_BULLET,
  pattern,
  PLAIN_BULLETS,
  STATUS_BULLETS,
  WORD_BULLETS,
} from "./glyphs.js";

const GLYPHS = PLAIN_BULLETS + STATUS_BULLETS;
const BULLET = pattern`^(?:[${MARKDOWN_BULLETS}](?:\s+|$)|([${GLYPHS}]\s+))?`;
const WORD_LEVELS = WORD_BULLETS.map((bullets) => pattern`^[${bullets}]\t`);

/** What a line of a list gives to its entry. */
export type ListItem = Pick<Entry, "indent" | "glyph" | "wordBullet" | "label">;

/** Takes off the bullet that `text` starts with, if any. A glyph is kept for `restoreGlyphs`. */
export function bulletedItem(indent: string, text: string): ListItem {
  const [bullet, glyph] = BULLET.exec(text)!;
  return { indent, glyph, label: text.slice(bullet.length) };
}

/**
 * A list as Word or an outliner pastes it. All levels have one indent, and differ in their bullet:
 *
 *     •<tab>Trip        <tab>•<tab>Trip
 *     o<tab>Pack        <tab>◦<tab>Pack
 */
export class WordList {
  private indent = "";
  /** How many levels have been met. Until the one above it has, an "o" is a word like any other. */
  private levels = 0;

  /** The next line as an item, indented by its level. Null if it is none, which ends the list. */
  read(indent: string, text: string): ListItem | null {
    const level = this.levelOf(indent, text);
    if (level < 0 || level > this.levels) {
      this.levels = 0;
      return null;
    }
    if (level === 0) this.indent = indent;
    this.levels = Math.max(this.levels, level + 1);
    return {
      // A line with an indent of its own already shows its level.
      indent: indent === this.indent ? indent + " ".repeat(level) : indent,
      wordBullet: text[0],
      label: text.replace(/^.\t+/, ""),
    };
  }

  /** The level that the bullet stands for, from 0, or -1. */
  private levelOf(indent: string, text: string): number {
    // With an indent of its own, the outliner's bullet is an ordinary one, and may be data.
    if (text.startsWith(`${OUTLINER_BULLET}\t`)) return indent === this.indent ? 1 : -1;
    return WORD_LEVELS.findIndex((bullet) => bullet.test(text));
  }
}

/** Puts back the glyphs that turn out to be data, now that each node's siblings are known. */
export function restoreGlyphs(nodes: TreeNode<string>[], entries: Entry[]): void {
  if (!entries.some(({ glyph }) => glyph)) return;
  // The bullets of each node's children, with "" for a child that has no glyph.
  const bulletsUnder = new Map<TreeNode<string> | null, Set<string>>();
  nodes.forEach(({ parent }, index) => {
    const { glyph, wordBullet } = entries[index]!;
    const isTitle = index === 0 && !glyph;
    if (isTitle) return;
    const bullets = bulletsUnder.get(parent) ?? new Set<string>();
    bulletsUnder.set(parent, bullets.add(glyph?.[0] ?? wordBullet ?? ""));
  });
  nodes.forEach((node, index) => {
    const { glyph } = entries[index]!;
    if (glyph && isData(glyph[0]!, bulletsUnder.get(node.parent)!)) node.value = glyph + node.value;
  });
}

/**
 * A glyph is data if a sibling has another, as in "● on" and "○ off". Beside a sibling with none,
 * "● main" is still a state, but "• milk" is only an item next to a note or a wrapped line.
 */
function isData(glyph: string, siblingBullets: ReadonlySet<string>): boolean {
  const others = [...siblingBullets].filter((bullet) => bullet !== glyph);
  if (STATUS_BULLETS.includes(glyph)) return others.length > 0;
  return others.some((bullet) => bullet !== "");
}
