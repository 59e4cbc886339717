/** One node of an outline. */
export interface Entry {
  /**
   * A `"nested"` entry goes under the nearest earlier one with less indent. A `"root"` is above
   * them all wherever it starts. A `"file"` has no branch, and is placed by where labels start.
   */
  readonly kind: "nested" | "root" | "file";
  /** The spaces, tabs and trunks before the bullet, the branch or else the label. */
  indent: string;
  /** The branch, or "" if there is none. */
  readonly branch: string;
  /** A bullet that may be data, such as ● beside ○, with the space after it. */
  readonly glyph?: string | undefined;
  /** The bullet of an item in a list from Word, which is never data. */
  readonly wordBullet?: string | undefined;
  readonly line: number;
  label: string;
}

/** The column at which `indent` ends. */
export function columnAfter(indent: string, tabWidth: number): number {
  if (!indent.includes("\t")) return indent.length;
  let column = 0;
  for (const character of indent) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}
