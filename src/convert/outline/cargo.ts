// `cargo tree` draws as `render` does, but puts a heading above some of a package's branches:
//
//     app v1.0.0
//     └── ring v0.17.8
//         [build-dependencies]
//         └── cc v1.1.6
//     [dev-dependencies]
//     └── insta v1.39.0
import type { Line } from "../lines.js";
import { splitAtBranch, trunksLength } from "./branches.js";
import { type Evidence, textLines } from "./evidence.js";
import { pattern, RENDER_BRANCH, RENDER_TRUNKS } from "./glyphs.js";

const HEADING = pattern`^[\s${RENDER_TRUNKS}]*\[(?:build|dev)-dependencies\]$`;
const CARGO_BRANCH = pattern`^${RENDER_BRANCH}$`;
const PACKAGE = /^[\w-]+ v\d+\.\d+\.\d/;
const PACKAGE_WITH_PATH = /^[\w-]+ v\d+\.\d+\.\d\S* \(/;
// Such as "[package]", which shows that the text is about the sections of a manifest.
const SECTION = /^\[.*\]$/;

/**
 * Whether the text has cargo's headings. `render` writes the same lines for a root or for more of a
 * label, so they count only in a text that has nothing which cargo would not draw.
 */
export function hasCargoHeadings(evidence: Evidence): boolean {
  if (!evidence.mayContain("-dependencies]")) return false;
  return cargoMayHaveDrawn(evidence) && hasHeadingInUse(evidence);
}

/** Yields the lines that are not headings. */
export function* withoutHeadings(lines: Iterable<Line>): Generator<Line> {
  for (const line of lines) {
    if (!HEADING.test(line.text)) yield line;
  }
}

function cargoMayHaveDrawn(evidence: Evidence): boolean {
  const { opening, branches } = evidence;
  if (HEADING.test(opening[0])) return false;
  if (!branches.every(({ branch }) => CARGO_BRANCH.test(branch))) return false;
  for (const { text, start, branchAbove } of textLines(evidence)) {
    if (HEADING.test(text)) {
      if (start > (branchAbove?.labelStart ?? 0)) return false;
    } else if (branches.length === 0) {
      // `--depth 0` draws no branch, and only the paths tell it from a list with headings.
      if (!PACKAGE_WITH_PATH.test(text)) return false;
    } else if (branchAbove !== undefined || SECTION.test(text)) {
      return false;
    }
  }
  return true;
}

/** Whether a heading has a branch below it. `--depth` and `--prune` may leave it only a package above. */
function hasHeadingInUse({ lines }: Evidence): boolean {
  let above = "";
  for (const { text } of lines()) {
    if (HEADING.test(above) && splitAtBranch(text)?.trunks.length === trunksLength(above)) {
      return true;
    }
    if (HEADING.test(text) && PACKAGE.test(labelOf(above))) return true;
    above = text;
  }
  return false;
}

function labelOf(text: string): string {
  return text.slice(splitAtBranch(text)?.labelStart ?? 0);
}
