// What Windows' `tree /F` writes. It translates the banner, and gives files no branch.
//
//     Folder PATH listing for volume OS    the banner
//     Volume serial number is 1A2B-3C4D
//     C:.                                  the root
//     │   notes.txt                        a file
//     └───src                              a folder
import { type BranchLine, type Evidence, textLines, touchesLabel } from "./evidence.js";
import { CYRILLIC_LAST_BRANCH, pattern, WINDOWS_BOX_CORNERS, WINDOWS_BRANCH } from "./glyphs.js";

/** How many lines the banner has. */
export const BANNER_LINES = 2;

const DRIVE = /^[A-Z]:[.\\]/;
const CURRENT_FOLDER = /^[A-Z]:\.$/;
const SERIAL_NUMBER = "[\\dA-F]{4}[-:][\\dA-F]{4}";
const SPAN_OF_YEARS = "(?:19|20)\\d\\d-(?:19|20)\\d\\d";
const ENDS_IN_SERIAL_NUMBER = pattern`^\S.*${SERIAL_NUMBER}$`;
const HAS_SERIAL_NUMBER = pattern`^\S.*\b(?!${SPAN_OF_YEARS})${SERIAL_NUMBER}\b`;
const WORD_AFTER_NUMBER = pattern`${SERIAL_NUMBER}\W+[A-Za-z]`;
const BANNER_WORD = /PATH|[Vv]olume/;
// "Volume serial" in Japanese and Korean, where the verb comes after the number.
const VOLUME_SERIAL = /ボリューム シリアル|볼륨 일련/;
const WIDE_BRANCH = pattern`^${WINDOWS_BRANCH}[^\s─-]`;
// In East Asian code pages these glyphs are twice as wide, so Windows draws one dash.
const NARROW_BRANCH = pattern`^[${WINDOWS_BOX_CORNERS}]─[^\s─]`;
const NARROW_TRUNK = "│  ";
const NO_TRUNK = "    ";
// A branch at the edge or beside a trunk. After spaces alone, it could be the name of a file.
const CYRILLIC_BRANCH = pattern`^(?:¦[\s¦]*)?${CYRILLIC_LAST_BRANCH}\S`;
const CYRILLIC_TRUNK = /^\s*¦\s{3}/;
// A corner and three dashes in some other code page, such as "АДДДsrc" or "????src".
const MISDECODED_BRANCH = /^\S(\S)\1\1(?!\1)\S/;

/** Whether the text is one of Windows' drawings that went through the Cyrillic code page. */
export function hasCyrillicBranch({ opening, branches, lines, mayContain }: Evidence): boolean {
  if (!mayContain(CYRILLIC_LAST_BRANCH)) return false;
  const firm = branches.filter(({ isFirm }) => isFirm);
  if (firm.some(({ branch }) => !branch.startsWith("+---"))) return false;
  // "L---" alone may start a label, so something else must speak for Windows.
  let hasSign = firm.some(touchesLabel) || opening.some((text) => DRIVE.test(text));
  let hasBranch = false;
  for (const { text } of lines()) {
    if (CYRILLIC_TRUNK.test(text)) hasSign = true;
    if (CYRILLIC_BRANCH.test(text)) hasBranch = true;
  }
  return hasSign && hasBranch;
}

/** Whether a line that is known to be from Windows starts with a branch that was decoded wrongly. */
export function hasMisdecodedBranch(text: string): boolean {
  return MISDECODED_BRANCH.test(text);
}

/** Whether any branch is one that Windows draws. Other tools share the narrow one, but not a drive. */
export function hasWindowsBranch(root: string, evidence: Evidence): boolean {
  if (hasCyrillicBranch(evidence)) return true;
  const isDrive = DRIVE.test(root);
  return evidence.branches.some(({ text, trunks }) => {
    const rest = text.slice(trunks.length);
    return WIDE_BRANCH.test(rest) || (isDrive && NARROW_BRANCH.test(rest));
  });
}

/** Whether a narrow drawing has a file. Other tools share its branch, but wrap a label to where it starts. */
export function hasNarrowFile(evidence: Evidence): boolean {
  const { branches } = evidence;
  const isNarrow = ({ text, trunks }: BranchLine): boolean =>
    NARROW_BRANCH.test(text.slice(trunks.length));
  if (branches.length === 0 || !branches.every(isNarrow)) return false;
  let hasFile = false;
  for (const { text, start, branchAbove } of textLines(evidence)) {
    if (branchAbove && start <= branchAbove.labelStart) return false;
    const indent = text.slice(0, start).replace(/\s/g, " ");
    if (narrowFileIndents(branchAbove).includes(indent)) hasFile = true;
  }
  return hasFile;
}

/** What a narrow drawing may put before a file in this folder, or else in the root. */
function narrowFileIndents(folder: BranchLine | undefined): string[] {
  if (!folder) return [NARROW_TRUNK];
  const trunks = folder.trunks.replace(/\s/g, " ");
  const inside = trunks + (folder.branch.startsWith("├") ? NARROW_TRUNK : NO_TRUNK);
  return [inside + NARROW_TRUNK, inside + NO_TRUNK];
}

/** Whether the text starts with the banner, in any language. */
export function startsWithBanner(evidence: Evidence): boolean {
  return hasUsualBanner(evidence) || hasOtherBanner(evidence);
}

/** In most languages, the second line ends in the serial number. */
function hasUsualBanner(evidence: Evidence): boolean {
  const [first, second, third] = evidence.opening;
  if (!ENDS_IN_SERIAL_NUMBER.test(second)) return false;
  if (first.includes("PATH listing")) return true;
  if (!DRIVE.test(third)) return false;
  return BANNER_WORD.test(first + second) || hasWindowsBranch(first, evidence);
}

/** In others it goes on after the number. So do many notes, and so this asks for more. */
function hasOtherBanner(evidence: Evidence): boolean {
  const [, second, third] = evidence.opening;
  if (!HAS_SERIAL_NUMBER.test(second) || !DRIVE.test(third)) return false;
  // "Bug ABCD-1234 is open" has no word for "serial", which is alike in many languages.
  if (WORD_AFTER_NUMBER.test(second) && !/s[eé]ri/i.test(second)) return false;
  return (
    hasWindowsBranch(third, evidence) || CURRENT_FOLDER.test(third) || VOLUME_SERIAL.test(second)
  );
}
