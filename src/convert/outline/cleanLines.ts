// What a terminal, a Markdown file or a comment has put around an outline.
import { type Line, linesOf, misdecodedLine } from "../lines.js";
import { pattern, RENDER_BRANCH } from "./glyphs.js";
import { unreadable } from "./unreadable.js";

const MISDECODINGS = [
  /\0/, // UTF-16, in which every other byte is NUL
  /^\s*\uFFFD\uFFFD/, // a branch in a DOS code page, read as UTF-8
  /^[\s³]*[ÃÀ]ÄÄ/, // the same, read as Windows-1252
  /^\s*â”/, // a branch in UTF-8, read as Windows-1252
];
const MISDECODED = pattern`${MISDECODINGS.map(({ source }) => source).join("|")}`;
// eslint-disable-next-line no-control-regex -- a terminal's colours and links start with ESC
const TERMINAL_CODE = /\x1b\[[\d;:]*[A-Za-z]|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
const FENCE = /^\s*(?:`{3,}|~{3,})\s?\w*$/;
const FENCE_WITH_INFO = /^\s*(?:`{3,}[^`]*|~{3,}[^~]*)$/;
const LATER_FENCE = /[\r\n][ \t/#*>]*(?:`{3,}|~{3,})[ \t]*$/m;
const RENDERED_ROOT = pattern`^.*\n${RENDER_BRANCH}`;

/** Yields the lines without colours, trailing spaces, a code fence or `margin` characters. */
export function cleanLines(whole: string, margin: number = 0): Iterable<Line> {
  // Unless a fence closes, a first line with more than a word, or with branches from it, is a label.
  const isClosed = LATER_FENCE.test(whole);
  const isRoot = RENDERED_ROOT.test(whole);
  const opens = (text: string): boolean =>
    isClosed ? FENCE_WITH_INFO.test(text) : FENCE.test(text) && !isRoot;
  const lines = unfenced(trimmedLines(whole), opens);
  return margin === 0 ? lines : unfenced(withoutMargin(lines, margin), opens);
}

/** Yields the lines, but not the last if `isClosing` says so, given its text and its index. */
export function* withoutLast(
  lines: Iterable<Line>,
  isClosing: (text: string, index: number) => boolean,
): Generator<Line> {
  let held: Line | undefined;
  let index = -1;
  for (const line of lines) {
    if (held) yield held;
    held = line;
    index++;
  }
  if (held && !isClosing(held.text, index)) yield held;
}

function* trimmedLines(whole: string): Generator<Line> {
  for (const { text: raw, number } of linesOf(whole)) {
    const text = (raw.includes("\x1b") ? raw.replace(TERMINAL_CODE, "") : raw).trimEnd();
    if (MISDECODED.test(text)) throw misdecodedLine(number);
    if (text !== "") yield { text, number };
  }
}

function* unfenced(lines: Iterable<Line>, opens: (text: string) => boolean): Generator<Line> {
  let place: "start" | "no fence" | "inside" | "after" = "start";
  for (const line of lines) {
    if (place === "after") throw unreadable(line.number, "is outside the code fence", "Cut it off");
    if (place === "start") {
      place = opens(line.text) ? "inside" : "no fence";
      if (place === "inside") continue;
    }
    if (place === "inside" && FENCE.test(line.text)) place = "after";
    else yield line;
  }
}

function* withoutMargin(lines: Iterable<Line>, margin: number): Generator<Line> {
  for (const { text, number } of lines)
    if (text.length > margin) yield { text: text.slice(margin), number };
}
