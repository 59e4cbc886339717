import type { Job } from "./job.js";
import type { Measurement } from "./measure.js";

/** One job on one shape: each contender's measurement. */
export type Heat = Record<string, Measurement>;

function format(measurement: Measurement): string {
  if ("failure" in measurement) return measurement.failure;
  return measurement.figure.toFixed(measurement.figure < 100 ? 1 : 0);
}

/** The best peer's figure over ours: above 1, we win. */
function ratio(heat: Heat): string {
  const peers = Object.entries(heat).flatMap(([name, measurement]) =>
    name !== "treewright" && name !== "recursion" && "figure" in measurement
      ? measurement.figure
      : [],
  );
  const ours = heat.treewright;
  return "figure" in ours && peers.length > 0 ? (Math.min(...peers) / ours.figure).toFixed(2) : "-";
}

/** A job's figures as a Markdown table, with a column for each shape. */
export function table(name: string, job: Job, heats: Record<string, Heat>): string {
  const columns = Object.values(heats);
  const rows = [
    [`${name}, ${job.measures ?? "ns"} each`, ...Object.keys(heats)],
    ...Object.keys(job.contenders).map((contender) => [
      contender,
      ...columns.map((heat) => format(heat[contender])),
    ]),
    [job.goal ? `ratio (goal ${job.goal})` : "ratio", ...columns.map(ratio)],
  ];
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
