// Reads a drawing: a text in which a node is a line with a branch.
import { type Line, misdecodedLine } from "../lines.js";
import { type Branched, splitAtBranch, type Style, trunksLength } from "./branches.js";
import { withoutHeadings } from "./cargo.js";
import { withoutLast } from "./cleanLines.js";
import { columnAfter, type Entry } from "./entries.js";
import { continuesNote } from "./handDrawn.js";
import { withoutHeader } from "./ps.js";
import { isRenderedLabel, renderedTrunksLength } from "./rendered.js";
import type { Drawing } from "./survey.js";
import {
  checkBranch,
  checkFile,
  checkFirstFiles,
  checkNoBranch,
  checkRoot,
  noBranch,
} from "./unreadable.js";
import { BANNER_LINES, hasMisdecodedBranch } from "./windows.js";

// What `tree` writes last, as in "2 directories, 1 file".
const TREE_COUNT =
  /^\s*(?:[\d.]+[A-Za-z]* (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?$/;
// In an indent, whatever is not white space is a trunk.
const TRUNK_AND_SPACE = /\S\s/;

/** The entries of a drawing. */
export function drawnEntries(
  lines: Iterable<Line>,
  drawing: Drawing,
  countNode: () => void,
): Entry[] {
  const reader = new DrawingReader(drawing, countNode);
  for (const line of treeLines(lines, drawing)) reader.read(line);
  return reader.entries;
}

/** The lines without those that a tool writes around the tree or between its branches. */
function treeLines(lines: Iterable<Line>, drawing: Drawing): Iterable<Line> {
  if (drawing.hasBanner) return withoutBanner(lines, drawing);
  if (drawing.isPs) return withoutHeader(lines);
  if (drawing.hasHeadings) return withoutCount(withoutHeadings(lines));
  return withoutCount(lines);
}

function withoutCount(lines: Iterable<Line>): Iterable<Line> {
  return withoutLast(lines, (text) => TREE_COUNT.test(text));
}

function* withoutBanner(lines: Iterable<Line>, style: Style): Generator<Line> {
  // After a banner there is one root. Another is "No subfolders exist", in the user's language.
  const isSecondRoot = (text: string, index: number): boolean =>
    index > BANNER_LINES && trunksLength(text) === 0 && !splitAtBranch(text, style);
  const isClosing = (text: string, index: number): boolean =>
    isSecondRoot(text, index) && !hasMisdecodedBranch(text);
  let index = 0;
  for (const line of withoutLast(lines, isClosing)) {
    if (isSecondRoot(line.text, index) && hasMisdecodedBranch(line.text)) {
      throw misdecodedLine(line.number);
    }
    if (index++ >= BANNER_LINES) yield line;
  }
}

class DrawingReader {
  readonly entries: Entry[] = [];
  private above = "";
  private hasBranch = false;
  /** What stands before the last label. It is "" for a root, whose later lines may start anywhere. */
  private lead = "";
  /** Where the last label starts. That is past `lead` if the label is a file's. */
  private labelStart = 0;
  /** An indented line under a root. It is refused if a branch then hangs from it. */
  private underRoot: Line | undefined;

  constructor(
    private readonly drawing: Drawing,
    private readonly countNode: () => void,
  ) {}

  read(line: Line): void {
    const { text } = line;
    const lead = this.entries.length > 0 ? this.lead : undefined;
    if (this.drawing.isRendered && isRenderedLabel(text, lead)) {
      this.readRenderedLabel(line);
    } else {
      const parts = splitAtBranch(text, this.drawing);
      if (parts) this.readBranch(line, parts);
      else this.readOtherText(line);
    }
    this.above = text;
  }

  private readBranch(line: Line, parts: Branched): void {
    const { trunks, branch, labelStart } = parts;
    checkBranch(line, parts, this.above, this.entries.at(-1));
    if (!this.hasBranch) checkFirstFiles(this.entries, parts);
    this.hasBranch = true;
    if (this.underRoot && trunks.length >= trunksLength(this.underRoot.text)) {
      throw noBranch(this.underRoot.number);
    }
    const label = line.text.slice(labelStart);
    this.add({ kind: "nested", indent: trunks, branch, line: line.number, label });
    this.lead = line.text.slice(0, labelStart);
    this.labelStart = labelStart;
    this.underRoot = undefined;
  }

  /** Reads a line of a label as `render` writes it, in which nothing is doubted. */
  private readRenderedLabel(line: Line): void {
    const start = renderedTrunksLength(line.text);
    if (start === line.text.length) return;
    if (this.isRoot(line, start)) this.addRoot(line);
    else this.addIndented(line, start);
  }

  /** Reads any other line without a branch. One that is only trunks is there for spacing. */
  private readOtherText(line: Line): void {
    const start = trunksLength(line.text);
    if (start === line.text.length) return;
    checkNoBranch(line, this.above);
    if (this.isRoot(line, start)) {
      checkRoot(line);
      this.addRoot(line);
    } else {
      this.addIndented(line, start);
    }
  }

  private isRoot({ text }: Line, start: number): boolean {
    if (start === 0) return true;
    if (this.entries.length > 0) return false;
    // Where files have no branch, a first line beside a trunk is a file whose root was cut off.
    const hasFiles = this.drawing.isWindows || this.drawing.hasHandDrawnFiles;
    return !hasFiles || !TRUNK_AND_SPACE.test(text.slice(0, start));
  }

  private addRoot({ text, number }: Line): void {
    this.add({ kind: "root", indent: "", branch: "", line: number, label: text.trimStart() });
    this.lead = "";
    this.labelStart = 0;
    this.underRoot = undefined;
  }

  /** Indented text is a file in a drawing that has such, and in others is more of the label above. */
  private addIndented(line: Line, start: number): void {
    if (this.drawing.isWindows) this.addFile(line, start, "file");
    else if (this.drawing.isPs) throw noBranch(line.number);
    else if (this.isHandDrawnFile(line, start)) this.addHandDrawnFile(line, start);
    else this.addLabelLine(line, start);
  }

  private isHandDrawnFile({ text }: Line, start: number): boolean {
    if (!this.drawing.hasHandDrawnFiles) return false;
    return this.entries.length === 0 || !continuesNote(text, start, this.above, this.labelStart);
  }

  /** Beside a trunk that leads on to folders, it is placed as Windows' are, and else by its indent. */
  private addHandDrawnFile(line: Line, start: number): void {
    this.checkIsUnderLabel(line, start);
    const isBesideTrunk = line.text.slice(this.lead.length, start).trim() !== "";
    this.addFile(line, start, isBesideTrunk ? "file" : "nested");
    if (this.lead === "" && !isBesideTrunk) this.underRoot = line;
  }

  private addFile({ text, number }: Line, start: number, kind: Entry["kind"]): void {
    const indent = text.slice(0, start);
    const file: Entry = { kind, indent, branch: "", line: number, label: text.slice(start) };
    if (!this.drawing.isWindows) checkFile(file, this.entries.at(-1));
    this.add(file);
    this.labelStart = start;
  }

  private addLabelLine(line: Line, start: number): void {
    this.checkIsUnderLabel(line, start);
    const label = line.text.slice(this.lead === "" ? start : Math.min(start, this.lead.length));
    this.entries.at(-1)!.label += `\n${label}`;
    if (this.lead === "") this.underRoot = line;
  }

  private checkIsUnderLabel(line: Line, start: number): void {
    if (columnAfter(line.text.slice(0, start), 8) < columnAfter(this.lead, 8)) {
      throw noBranch(line.number);
    }
  }

  private add(entry: Entry): void {
    this.countNode();
    this.entries.push(entry);
  }
}
