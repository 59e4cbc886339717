import type { Heat } from "./heat.js";
import type { Job } from "./job.js";

function format(outcome: number | string): string {
  return typeof outcome === "string" ? outcome : outcome.toFixed(outcome < 100 ? 1 : 0);
}

/** The best figure of `others` over ours: above 1, we win. */
function ratio(heat: Heat, others: string[]): string {
  const figures = others.map((name) => heat[name]).filter((figure) => typeof figure === "number");
  const ours = heat.treewright;
  if (typeof ours === "string" || figures.length === 0) return "-";
  return (Math.min(...figures) / ours).toFixed(2);
}

/** A job's figures as a Markdown table, with a column for each shape. */
export function table(name: string, job: Job, heats: Record<string, Heat>): string {
  const columns = Object.values(heats);
  const peers = Object.keys(job.contenders).filter((contender) => contender !== "treewright");
  const floors = Object.keys(job.floors ?? {});
  const rows = [[`${name}, ${job.measures ?? "ns"} each`, ...Object.keys(heats)]];
  for (const contender of ["treewright", ...peers, ...floors]) {
    const label = floors.includes(contender) ? `floor: ${contender}` : contender;
    rows.push([label, ...columns.map((heat) => format(heat[contender]))]);
  }
  for (const [kind, others] of Object.entries({ peer: peers, floor: floors })) {
    if (others.length === 0) continue;
    rows.push([`best ${kind} over ours`, ...columns.map((heat) => ratio(heat, others))]);
  }
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}
