// One job on one shape. The machine's speed drifts, so all contenders stay alive, each in a process
// of its own, and take many short turns one after the other.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { JOBS } from "./jobs/index.js";
import type { Reply, Request } from "./measure.js";

/** Each contender's figure, or why it has none. */
export type Heat = Record<string, number | string>;

export interface Plan {
  rounds: number;
  turns: number;
  turnMs: number;
  warmUpMs: number;
  fresh: boolean;
}

/** Enough for four contenders to set up a million nodes at once, on two cores. */
const TIMEOUT_MS = 120_000;
/** Once a round's turns have taken this long, a fourth and later ones are left out. */
const ROUND_MS = 4000;

// Compiled once, so that the measured processes start fast and run with no loader.
const directory = fileURLToPath(new URL(".", import.meta.url));
const [program] = buildSync({
  entryPoints: [`${directory}measure.ts`],
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  minifyWhitespace: true,
  write: false,
}).outputFiles;

function startProcess(): ChildProcess {
  const flags = ["--expose-gc", "--max-old-space-size=4096", "--input-type=module"];
  return spawn(process.execPath, [...flags, "--eval", program.text], {
    cwd: directory,
    stdio: ["ignore", "inherit", "inherit", "ipc"],
    serialization: "advanced",
  });
}

/** Cores differ in speed too. Where there is no `taskset`, this does nothing. */
function pinToOneCore(child: ChildProcess): void {
  spawnSync("taskset", ["--pid", "--cpu-list", "0", String(child.pid)]);
}

function ask(child: ChildProcess, request: Request): Promise<Reply> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => settle({ failure: "timed out" }), TIMEOUT_MS);
    const onExit = (): void => settle({ failure: "crashed" });
    function settle(reply: Reply): void {
      clearTimeout(timer);
      child.off("message", settle).off("exit", onExit);
      if ("failure" in reply) child.kill("SIGKILL");
      resolve(reply);
    }
    child.on("message", settle).on("exit", onExit).send(request);
  });
}

/**
 * A slow spell of the machine multiplies the turns of all contenders alike, and so cancels out of a
 * ratio of these means. It does not cancel out of a ratio of best times.
 */
function geometricMean(figures: number[]): number {
  return figures.reduce((product, figure) => product * figure ** (1 / figures.length), 1);
}

/** Measures every contender and floor of a job. Throws if their results differ. */
export async function runHeat(job: string, input: Int32Array, plan: Plan): Promise<Heat> {
  const { contenders, floors, measures } = JOBS[job];
  const names = Object.keys({ ...contenders, ...floors });
  const figures = new Map(names.map((name) => [name, [] as number[]]));
  const failures = new Map<string, string>();
  const checksums = new Set<number>();
  const inTheRace = (): string[] => names.filter((name) => !failures.has(name));

  for (let round = 0; round < (measures ? 1 : plan.rounds); round++) {
    const processes = new Map(inTheRace().map((name) => [name, startProcess()]));
    const send = async (name: string, request: Request, counts: boolean): Promise<void> => {
      const reply = await ask(processes.get(name)!, request);
      if ("failure" in reply) return void failures.set(name, reply.failure);
      if ("checksum" in reply) checksums.add(reply.checksum!);
      if (counts) figures.get(name)!.push(reply.figure);
    };
    const setUp = { job, input, fresh: plan.fresh, warmUpMs: plan.warmUpMs };
    await Promise.all(
      inTheRace().map((name) => send(name, { ...setUp, contender: name }, !!measures)),
    );
    processes.forEach(pinToOneCore);
    const end = performance.now() + ROUND_MS;
    for (let turn = 0; turn < plan.turns && !measures; turn++) {
      if (turn >= 3 && performance.now() > end) break;
      for (const name of inTheRace()) await send(name, { turnMs: plan.turnMs }, true);
    }
    for (const child of processes.values()) child.kill();
  }
  if (checksums.size > 1 || ![...checksums].every(Number.isFinite)) {
    throw new Error(`${job}: the checksums differ.`);
  }
  return Object.fromEntries(
    names.map((name) => [name, failures.get(name) ?? geometricMean(figures.get(name)!)]),
  );
}
