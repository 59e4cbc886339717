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
