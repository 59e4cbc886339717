// What a first pass over the text finds. It judges nothing: the rules are in survey.ts.
import { type LimitOptions, nodeCounter } from "../../support/limits.js";
import type { Line } from "../lines.js";
import {
  ANY_BRANCH,
  type Branched,
  isFirm,
  splitAtBranch,
  startsAtTrunk,
  trunksLength,
} from "./branches.js";
import { cleanLines } from "./cleanLines.js";
import { marginOf } from "./margin.js";

/** The facts by which a text is judged. All lines are given without the margin. */
export interface Evidence {
  /** What all the lines start with. */
  readonly margin: string;
  /** The first three lines, with "" for any that is missing. */
  readonly opening: readonly [string, string, string];
  /** The lines that start with a branch, or with something that may be one. */
  readonly branches: readonly BranchLine[];
  /** Reads all the lines again. They are not kept, since `maxNodes` does not limit them. */
  readonly lines: () => Iterable<Line>;
  /** Whether `part` may be in the text. It spares most texts a pass for one tool's marks. */
  readonly mayContain: (part: string) => boolean;
}

/** A line that starts with a branch. */
export interface BranchLine extends Branched, Line {
  /** Whether it cannot be a label. If not, the branch is "loose", as `+-` is. */
  readonly isFirm: boolean;
}

/** A line that has text, but no branch. */
export interface TextLine extends Line {
  /** The index at which the text starts, after any spaces and trunks. */
  readonly start: number;
  /** The nearest branch above, unless this line or one between them has no indent. */
  readonly branchAbove: BranchLine | undefined;
  /** The nearest branch below. */
  readonly branchBelow: BranchLine | undefined;
}

/** Throws `limit` if the branches alone are too many, and `invalid` as `cleanLines` does. */
export function gatherEvidence(whole: string, options: LimitOptions | undefined): Evidence {
  // Most outlines have no branch, and are spared two passes. Colours may split a branch.
  const hasColours = whole.includes("\x1b");
  const mayBranch = hasColours || ANY_BRANCH.test(whole);
  const margin = mayBranch ? marginOf(cleanLines(whole), nodeCounter(options)) : "";
  const lines = (): Iterable<Line> => cleanLines(whole, margin.length);
  const [first, second, third] = lines();
  return {
    margin,
    opening: [first?.text ?? "", second?.text ?? "", third?.text ?? ""],
    branches: mayBranch ? branchLines(lines(), nodeCounter(options)) : [],
    lines,
    mayContain: (part) => hasColours || whole.includes(part),
  };
}

/** Yields the lines that are neither branches nor only trunks. */
export function* textLines({ branches, lines }: Evidence): Generator<TextLine> {
  let passed = 0;
  let branchAbove: BranchLine | undefined;
  for (const { text, number } of lines()) {
    if (number === branches[passed]?.number) {
      branchAbove = branches[passed++];
      continue;
    }
    const start = trunksLength(text);
    if (start === 0) branchAbove = undefined;
    if (start < text.length)
      yield { text, number, start, branchAbove, branchBelow: branches[passed] };
  }
}

function branchLines(lines: Iterable<Line>, countNode: () => void): BranchLine[] {
  const found: BranchLine[] = [];
  let above = "";
  for (const { text, number } of lines) {
    const parts = splitAtBranch(text);
    // A loose branch with no label after it is only punctuation.
    if (parts && (parts.labelStart < text.length || isFirm(text))) {
      countNode();
      const { trunks, branch, labelStart } = parts;
      const firm = isFirm(text) || hangsFromFork(parts, above);
      found.push({ text, number, trunks, branch, labelStart, isFirm: firm });
    }
    above = text;
  }
  return found;
}

/** Whether a corner hangs from a "-+" in the line above, as `pstree` draws it. */
function hangsFromFork(parts: Branched, above: string): boolean {
  const column = parts.trunks.length;
  return above.slice(column - 1, column + 1) === "-+" && !startsAtTrunk(parts);
}

/** Whether no space comes between the branch and its label, as in "├─a". */
export function touchesLabel({ text, trunks, branch }: BranchLine): boolean {
  return /\S/.test(text.charAt(trunks.length + branch.length));
}

/** Whether the branch is at the left edge, or one space from it. */
export function isAtEdge({ trunks }: BranchLine): boolean {
  return trunks === "" || trunks === " ";
}
