import { TreeError } from "../../support/errors.js";
import { badLine } from "../lines.js";
import { columnAfter, type Entry } from "./entries.js";

/** Each entry's depth. Text does not say how wide its tabs are, so both usual widths are tried. */
export function settleDepths(entries: Entry[]): number[] {
  const narrow = readDepths(entries, 4);
  const hasTabs = entries.some(({ indent }) => indent.includes("\t"));
  const wide = hasTabs ? readDepths(entries, 8) : narrow;
  const [depths, rival] = [narrow, wide].filter(({ length }) => length === entries.length);
  if (!depths) {
    throw badLine(
      entries[narrow.length]!.line,
      "goes back to a level that was never opened. Indent it like one of the lines it is under.",
    );
  }
  const disputed = rival ? depths.findIndex((depth, index) => depth !== rival[index]) : -1;
  if (disputed < 0) return depths;
  throw new TreeError(
    "invalid",
    `The level of line ${entries[disputed]!.line} depends on how wide a tab is. ` +
      "Indent with tabs alone, or with spaces alone.",
  );
}

/** The depths of the entries, up to the first one that lines up with no open level. */
function readDepths(entries: Entry[], tabWidth: number): number[] {
  const depths: number[] = [];
  // The entries that may still get children: where each starts, and where its branch ends.
  const open: { start: number; end: number }[] = [];
  for (const { kind, indent, branch } of entries) {
    const start = kind === "root" ? -1 : columnAfter(indent, tabWidth);
    // A file has no branch, so it must start past the end of its folder's.
    const edge = kind === "file" ? "end" : "start";
    // Where the outermost entry that this one closes starts. That one is its sibling.
    let siblingStart = start;
    while (open.length > 0 && open.at(-1)![edge] >= start) siblingStart = open.pop()!.start;
    if (kind === "nested" && siblingStart !== start) break;
    depths.push(open.length);
    if (kind !== "file") open.push({ start, end: start + branch.length });
  }
  return depths;
}
