import { TreeError } from "../support/errors.js";

/** A line of a text, and its number from 1. */
export interface Line {
  readonly text: string;
  readonly number: number;
}

/** Yields the lines that are not blank, lazily, without a byte-order mark. */
export function* linesOf(whole: string, lineEnd: RegExp = /\r\n?|\n/): Generator<Line> {
  const ends = new RegExp(lineEnd, "g");
  let start = /^\uFEFF*/.exec(whole)![0].length;
  for (let number = 1; start < whole.length; number++) {
    const end = ends.exec(whole);
    const text = whole.slice(start, end?.index);
    if (text.trim() !== "") yield { text, number };
    start = end ? ends.lastIndex : whole.length;
  }
}

/** The error for a line that cannot be read. `fault` goes on from "Line 3". */
export function badLine(number: number, fault: string): TreeError {
  return new TreeError("invalid", `Line ${number} ${fault}`);
}

/** The error for a line of a text that was decoded wrongly. */
export function misdecodedLine(number: number): TreeError {
  return badLine(
    number,
    "has NUL or unreadable characters. If the file is UTF-16 or in a code page, decode it as " +
      "that, or save it as UTF-8.",
  );
}
