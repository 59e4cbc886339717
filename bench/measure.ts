// Measures one contender in this process, and prints a Measurement. The input comes on stdin.
import { readFileSync } from "node:fs";
import type { Trial } from "./job.js";
import { JOBS } from "./jobs/index.js";

/** Nanoseconds or bytes for each thing handled, or why there is no figure. */
export type Measurement = { figure: number; checksum: number } | { failure: string };

const [jobName, contender, budget] = process.argv.slice(-3);
const collect = globalThis.gc!;

/** Runs at least `fewest` times, and on until the time is used. Returns the times, sorted. */
function sample(trial: Trial, fewest: number, milliseconds: number): number[] {
  const times: number[] = [];
  const end = performance.now() + milliseconds;
  while (times.length < fewest || performance.now() < end) {
    trial.reset?.();
    const start = performance.now();
    trial.run();
    times.push((performance.now() - start) * 1e6);
  }
  return times.sort((a, b) => a - b);
}

function heapUsed(): number {
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

async function measure(): Promise<Measurement> {
  const job = JOBS[jobName];
  const input = new Int32Array(new Uint8Array(readFileSync(0)).buffer);
  const count = job.count?.(input) ?? input.length;
  const trial = await job.contenders[contender](input);
  trial.reset?.();
  const before = heapUsed();
  let result = trial.run();
  const bytes = job.measures === "bytes" ? heapUsed() - before : undefined;
  const checksum = trial.checksum ? trial.checksum(result) : (result as number);
  if (bytes !== undefined) return { figure: bytes / count, checksum };
  // eslint-disable-next-line no-useless-assignment -- lets the collector have it
  result = undefined;
  sample(trial, 0, Number(budget) / 2);
  const times = sample(trial, 3, Number(budget));
  return { figure: times[times.length >> 1] / count, checksum };
}

const outcome = await measure().catch((error: Error & { code?: string }): Measurement => {
  if (error.name === "TreeError" && error.code === "limit") return { failure: "refused" };
  console.error(error);
  return { failure: /call stack/.test(error.message) ? "stack overflow" : "crashed" };
});
console.log(JSON.stringify(outcome));
