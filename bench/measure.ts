// Holds one contender in this process, and measures it whenever the runner asks.
import type { Trial } from "./job.js";
import { JOBS } from "./jobs/index.js";

/** First the contender to set up, and then a request for each turn. */
export type Request =
  | { job: string; contender: string; input: Int32Array; fresh: boolean; warmUpMs: number }
  | { turnMs: number };

/** Nanoseconds or bytes for each thing handled, or why there is no figure. */
export type Reply = { figure: number; checksum?: number } | { failure: string };

let trial: Trial;
let count: number;

/** Runs once at least, and on until the time is used. Returns the mean, so collections count. */
function takeTurn(milliseconds: number): number {
  const end = performance.now() + milliseconds;
  let [runs, total] = [0, 0];
  do {
    trial.reset?.();
    const start = performance.now();
    trial.run();
    total += performance.now() - start;
    runs++;
  } while (performance.now() < end);
  return (total * 1e6) / runs / count;
}

function heapUsed(): number {
  globalThis.gc!();
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

/** Runs the trial once, for its checksum and the bytes that its result holds. */
function firstRun(): Reply {
  trial.reset?.();
  const before = heapUsed();
  const result = trial.run();
  const figure = (heapUsed() - before) / count;
  return { figure, checksum: trial.checksum ? trial.checksum(result) : (result as number) };
}

function answer(request: Request): Reply {
  if ("turnMs" in request) return { figure: takeTurn(request.turnMs) };
  const job = JOBS[request.job];
  count = job.count?.(request.input) ?? request.input.length;
  trial = { ...job.contenders, ...job.floors }[request.contender](request.input);
  if (!request.fresh) trial.useElsewhere?.();
  const reply = firstRun();
  if (!job.measures) takeTurn(request.warmUpMs);
  return reply;
}

function failureOf(error: Error & { code?: string }): string {
  if (error.name === "TreeError" && error.code === "limit") return "refused";
  return /call stack/.test(error.message) ? "stack overflow" : `crashed: ${error.message}`;
}

// As in a bundled app: some peers read this for every node, and Node's own `env` is slow.
process.env = { NODE_ENV: "production" };

process.on("message", (request: Request) => {
  try {
    process.send!(answer(request));
  } catch (error) {
    process.send!({ failure: failureOf(error as Error) });
  }
});
