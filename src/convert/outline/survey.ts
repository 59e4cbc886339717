// Is the text a drawing, or indented lines whose labels only look like one?
import type { LimitOptions } from "../../support/limits.js";
import { splitAtBranch, startsAtTrunk, type Style } from "./branches.js";
import { hasCargoHeadings } from "./cargo.js";
import { type Evidence, gatherEvidence, isAtEdge, touchesLabel } from "./evidence.js";
import { pattern, SOLID_TRUNKS } from "./glyphs.js";
import { hasHandDrawnFiles, hasTrunkForCorner } from "./handDrawn.js";
import { isUsualMargin } from "./margin.js";
import { hasPsBranches } from "./ps.js";
import { hasRenderedBranch } from "./rendered.js";
import { hasCyrillicBranch, hasNarrowFile, hasWindowsBranch, startsWithBanner } from "./windows.js";

/** What must be known of a drawing before its first line is read. */
export interface Drawing extends Style {
  /** How many characters all the lines share, such as a comment mark. */
  readonly margin: number;
  /** Whether it starts with the two lines about the volume that Windows' `tree` writes. */
  readonly hasBanner: boolean;
  /** Whether it has the headings that `cargo tree` writes between branches. */
  readonly hasHeadings: boolean;
  /** Whether a person drew it, and gave its files no branch. */
  readonly hasHandDrawnFiles: boolean;
  /** Whether `render` may have drawn it, with any labels at all. */
  readonly isRendered: boolean;
}

interface Rule {
  readonly when: (evidence: Evidence) => boolean;
  readonly verdict: "drawing" | "indented";
}

// The first rule that applies decides, and if none does, the text is indented lines. Each shows a
// text that it accepts as a drawing, and a like one whose labels it protects.
const RULES: readonly Rule[] = [
  // accepts   Folder PATH listing                  protects   Reports
  //           Volume serial number is 1A2B-3C4D               Years 2023-2024
  { when: startsWithBanner, verdict: "drawing" },

  // accepts   app          protects   Glyphs
  //           └── src                   draw with └──
  { when: hasFirmBranch, verdict: "drawing" },

  // accepts   app v1.0.0 (/app)     protects   serde v1.0.0
  //           [dev-dependencies]               [dev-dependencies]
  { when: hasCargoHeadings, verdict: "drawing" },

  // accepts   init         protects   Escapes
  //            \_ login                 \_ underscore
  { when: hasPsBranches, verdict: "drawing" },

  // accepts   C:.          protects   Balance
  //           L---src                 L---R
  { when: hasCyrillicBranch, verdict: "drawing" },

  // From here on every branch is loose, and may be the start of an odd label.

  // accepts   app          protects   Flags
  //           `-src                   `--force`
  { when: hasNoBranch, verdict: "indented" },

  // accepts   app          protects   Mass
  //           +- src                    +- 2 kg
  { when: hasOneIndentedBranch, verdict: "indented" },

  // accepts   app          protects   Table
  //           │──src                  │─────│
  { when: hasTrunkCornerAtEdge, verdict: "drawing" },

  // accepts   +- src       protects   +- 2 kg
  //           +- docs                 +- 5 kg
  //              and more               at most
  { when: hasIndentedText, verdict: "indented" },

  // accepts   +-src        protects   +-x
  //           \-docs                  +-y
  { when: hasUnlikeBranches, verdict: "drawing" },

  // accepts   # app        protects   - Mass
  //           # +- src                - +- 2 kg
  { when: hasOddMargin, verdict: "indented" },

  // accepts   app          protects   +- 2 kg
  //           +- src                  Mass
  { when: startsWithRoot, verdict: "drawing" },

  // accepts   |- src       protects   |-x
  //           |- docs                 |-y
  { when: hasSpacedBranches, verdict: "drawing" },
];

const INDENTED_TEXT = pattern`^\s+[^\s${SOLID_TRUNKS}]`;

/** The drawing that `whole` holds, or null if it is an outline by indentation. */
export function survey(whole: string, options: LimitOptions | undefined): Drawing | null {
  const evidence = gatherEvidence(whole, options);
  const rule = RULES.find(({ when }) => when(evidence));
  return rule?.verdict === "drawing" ? describeDrawing(evidence) : null;
}

function describeDrawing(evidence: Evidence): Drawing {
  const { margin, opening, branches } = evidence;
  const hasBanner = startsWithBanner(evidence);
  return {
    margin: margin.length,
    hasBanner,
    hasHeadings: hasCargoHeadings(evidence),
    hasHandDrawnFiles: hasHandDrawnFiles(evidence),
    isTight: hasBanner || branches.some(touchesLabel),
    isWindows: hasBanner || hasWindowsBranch(opening[0], evidence) || hasNarrowFile(evidence),
    isCyrillic: hasCyrillicBranch(evidence),
    isPs: !hasBanner && hasPsBranches(evidence),
    isRendered: !hasBanner && mayBeRendered(evidence),
  };
}

function mayBeRendered(evidence: Evidence): boolean {
  const firm = evidence.branches.filter(({ isFirm }) => isFirm);
  if (firm.length === 0 || hasTrunkForCorner(evidence)) return false;
  return firm.every(({ text }) => hasRenderedBranch(text));
}

function hasFirmBranch({ branches }: Evidence): boolean {
  return branches.some(({ isFirm }) => isFirm);
}

function hasNoBranch({ branches }: Evidence): boolean {
  return branches.length === 0;
}

function hasOneIndentedBranch({ branches }: Evidence): boolean {
  return branches.length === 1 && !branches.some(isAtEdge);
}

/** Read as indented lines, such a drawing would have each top-level node for a root. */
function hasTrunkCornerAtEdge(evidence: Evidence): boolean {
  const isUnindented = evidence.branches.some((line) => startsAtTrunk(line) && line.trunks === "");
  return isUnindented && hasTrunkForCorner(evidence);
}

/** Whether a line is indented without a branch, and is not plainly more of the label above. */
function hasIndentedText({ branches, lines }: Evidence): boolean {
  // Labels are trusted to wrap only once there have been two branches, and one was at the edge.
  const firstAtEdge = branches.findIndex(isAtEdge);
  let passed = 0;
  for (const { text, number } of lines()) {
    if (number === branches[passed]?.number) {
      passed++;
    } else if (INDENTED_TEXT.test(text)) {
      const mayWrap = passed >= 2 && firstAtEdge >= 0 && firstAtEdge < passed;
      if (!mayWrap || text.search(/\S/) < branches[passed - 1]!.labelStart) return true;
    }
  }
  return false;
}

/** Whether the branches differ in their shape or their level, as few runs of labels would. */
function hasUnlikeBranches({ branches }: Evidence): boolean {
  const leads = branches.map(({ trunks, branch }) => trunks + branch);
  return leads.some((lead) => lead !== leads[0]);
}

function hasOddMargin({ margin }: Evidence): boolean {
  return !isUsualMargin(margin);
}

function startsWithRoot({ opening }: Evidence): boolean {
  return splitAtBranch(opening[0]) === null;
}

/** Whether there are several branches, and each has a space before its label. */
function hasSpacedBranches({ branches }: Evidence): boolean {
  return branches.length > 1 && !branches.some(touchesLabel);
}
