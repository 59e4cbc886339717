// Reads one string of paths, as `git ls-files`, `find` and `dir /s /b` write it.
import { badLine, type Line, linesOf, misdecodedLine } from "../lines.js";

/** The paths of a listing, read lazily, and the separator that it seems to use. */
export interface Listing {
  readonly paths: Iterable<string>;
  readonly separator: string;
}

// UTF-16 that was read as UTF-8: its byte-order mark, or a line ending between NULs.
const UTF_16 = /^\uFFFD\uFFFD|\0[\r\n]\0|^(?:\0[^\0]){4}/;
// Git quotes a name that needs escapes. Windows quotes a full path, and escapes nothing.
const GIT_QUOTED =
  /^\uFEFF*"(?![A-Za-z]:\\|\\\\[^"\\])(?:[^"\\\r\n]|\\[abtnvfr"\\]|\\[0-3][0-7]{2})*"$/m;
const GIT_ESCAPE = /(?:\\[0-7]{3})+|\\(.)/g;
const CONTROLS: Record<string, string> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
};

/** Throws `invalid` for a text that was decoded wrongly. */
export function readListing(text: string): Listing {
  if (UTF_16.test(text)) throw misdecodedLine(1);
  // Tools end names with NUL so that a name may hold anything, and they then quote nothing.
  const isVerbatim = text.includes("\0");
  const isFromGit = !isVerbatim && GIT_QUOTED.test(text);
  function* paths(): Generator<string> {
    if (isVerbatim) for (const line of linesOf(text, /\0/)) yield line.text;
    else for (const line of linesOf(text)) yield unquote(line);
  }
  return { paths: paths(), separator: isFromGit || text.includes("/") ? "/" : "\\" };
}

function unquote({ text, number }: Line): string {
  if (!/^".+"$/s.test(text)) return text;
  const inner = text.slice(1, -1);
  if (!GIT_QUOTED.test(text)) return inner.includes('"') ? text : inner;
  return inner.replace(GIT_ESCAPE, (octals, letter: string | undefined) =>
    letter === undefined ? decodeOctals(octals, number) : (CONTROLS[letter] ?? letter),
  );
}

// ES2022 has no TextDecoder, but `decodeURIComponent` decodes UTF-8 too.
function decodeOctals(octals: string, number: number): string {
  const toPercent = (_: string, octal: string): string =>
    `%${parseInt(octal, 8).toString(16).padStart(2, "0")}`;
  try {
    return decodeURIComponent(octals.replace(/\\(\d+)/g, toPercent));
  } catch {
    throw badLine(number, "quotes a name that is not UTF-8. Decode the names, and pass an array.");
  }
}
