// npm run bench -- [job…] [--shape 10k,AST] [--rounds 3] [--tiny]
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { JOBS } from "./jobs/index.js";
import type { Measurement } from "./measure.js";
import { type Heat, table } from "./report.js";
import { SHAPES } from "./shapes.js";

const TIMEOUT_MS = 60_000;
const TINY_SIZE = 300;

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    shape: { type: "string" },
    rounds: { type: "string", default: "3" },
    tiny: { type: "boolean" },
  },
});

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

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

function measure(job: string, contender: string, input: Int32Array): Measurement {
  const flags = ["--expose-gc", "--max-old-space-size=4096", "--input-type=module"];
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    [...flags, "--eval", program.text, job, contender, options.tiny ? "0" : "400"],
    { cwd: directory, input, encoding: "utf8", timeout: TIMEOUT_MS },
  );
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  const outcome: Measurement =
    status === 0 ? JSON.parse(stdout) : { failure: timedOut ? "timed out" : "crashed" };
  // A peer may fail on a large input, and that is a result. Anything else is a fault here.
  if (
    "failure" in outcome &&
    (options.tiny || (contender === "treewright" && outcome.failure !== "refused"))
  ) {
    quit(`\n${job}: ${contender} ${outcome.failure}\n${stderr}`);
  }
  return outcome;
}

/** The contenders take turns, and each keeps its best median: other load only ever adds time. */
function runHeat(job: string, input: Int32Array): Heat {
  const heat: Heat = {};
  const checksums = new Set<number>();
  const rounds = options.tiny || JOBS[job].measures ? 1 : Number(options.rounds);
  for (let round = 0; round < rounds; round++) {
    for (const contender of Object.keys(JOBS[job].contenders)) {
      const best: Measurement | undefined = heat[contender];
      if (best && "failure" in best) continue;
      const outcome = measure(job, contender, input);
      if ("figure" in outcome) checksums.add(outcome.checksum);
      if (!best || ("figure" in outcome && outcome.figure < best.figure)) heat[contender] = outcome;
      process.stderr.write(".");
    }
  }
  if (checksums.size > 1 || ![...checksums].every(Number.isFinite))
    quit(`\n${job}: the checksums differ.`);
  return heat;
}

const isPicked = (job: string, name: string): boolean => job === name || job.startsWith(`${name}-`);
const names = Object.keys(JOBS);
const unknown = wanted.find((name) => !names.some((job) => isPicked(job, name)));
if (unknown) quit(`No job "${unknown}". The jobs: ${names.join(", ")}.`);
if (!(Number(options.rounds) >= 1)) quit("--rounds must be 1 or more.");
const shapeNames =
  options.shape?.split(",") ?? (options.tiny ? ["10k", "AST", "words"] : undefined);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names.filter(
  (job) => wanted.length === 0 || wanted.some((part) => isPicked(job, part)),
)) {
  const heats: Record<string, Heat> = {};
  for (const shape of SHAPES[JOBS[name].input].filter(
    ({ name }) => shapeNames?.includes(name) ?? true,
  )) {
    process.stderr.write(`${name} ${shape.name} `);
    heats[shape.name] = runHeat(
      name,
      Int32Array.from(shape.make().slice(0, options.tiny ? TINY_SIZE : undefined)),
    );
    process.stderr.write("\n");
  }
  if (Object.keys(heats).length > 0) console.log(`\n${table(name, JOBS[name], heats)}\n`);
}
