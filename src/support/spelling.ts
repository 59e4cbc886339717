import { describe } from "./errors.js";

/**
 * A name without what a person would overlook in it: case, accents, spaces, invisible characters,
 * punctuation between words, and leading zeros. Names that agree in this are near each other.
 */
export function simplify(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\s\p{C}\p{M}]|[_.-](?!\d)|^0+(?=\d)/gu, "");
}

/** `describe` for what came from a file, where a byte-order mark or the like may hide in a name. */
export function spellOut(value: unknown): string {
  return describe(value).replace(
    /\p{C}|[^\S ]/gu,
    (unseen) => `\\u${unseen.codePointAt(0)!.toString(16).padStart(4, "0")}`,
  );
}
