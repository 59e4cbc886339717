// npm run bench -- [job…] [--shape 10k,AST] [--rounds 3] [--fresh] [--tiny]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Heat, type Plan, runHeat } from "./heat.js";
import { JOBS } from "./jobs/index.js";
import { table } from "./report.js";
import { type Shape, SHAPES } from "./shapes.js";

const TINY_SIZE = 300;

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    shape: { type: "string", default: "10k,100k,words" },
    rounds: { type: "string" },
    fresh: { type: "boolean", default: false },
    tiny: { type: "boolean" },
  },
});

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

function planFor(shape: Shape): Plan {
  const { fresh } = options;
  if (options.tiny) return { rounds: 1, turns: 1, turnMs: 0, warmUpMs: 0, fresh };
  const rounds = Number(options.rounds ?? shape.rounds);
  return { rounds, turns: 12, turnMs: 20, warmUpMs: 250, fresh };
}

/** A peer may fail on a large input, and that is a result. Anything else is a fault here. */
function checkFailures(job: string, heat: Heat): void {
  for (const [contender, outcome] of Object.entries(heat)) {
    if (typeof outcome === "number") continue;
    if (options.tiny || (contender === "treewright" && outcome !== "refused")) {
      quit(`${job}: ${contender} ${outcome}`);
    }
  }
}

const isPicked = (job: string, name: string): boolean => job === name || job.startsWith(`${name}-`);
const jobNames = Object.keys(JOBS);
const unknownJob = wanted.find((name) => !jobNames.some((job) => isPicked(job, name)));
if (unknownJob) quit(`No job "${unknownJob}". The jobs: ${jobNames.join(", ")}.`);
if (!(Number(options.rounds ?? 1) >= 1)) quit("--rounds must be 1 or more.");

const shapeNames = options.tiny ? ["10k", "words"] : options.shape.split(",");
const knownShapes = new Set(Object.values(SHAPES).flatMap((list) => list.map(({ name }) => name)));
const unknownShape = shapeNames.find((name) => !knownShapes.has(name));
if (unknownShape) quit(`No shape "${unknownShape}". The shapes: ${[...knownShapes].join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const job of jobNames) {
  if (wanted.length > 0 && !wanted.some((name) => isPicked(job, name))) continue;
  const heats: Record<string, Heat> = {};
  for (const shape of SHAPES[JOBS[job].input]) {
    if (!shapeNames.includes(shape.name)) continue;
    // So few nodes are lost in the noise of the heap.
    if (JOBS[job].measures && ["1k", "10k"].includes(shape.name) && !options.tiny) continue;
    const input = Int32Array.from(shape.make().slice(0, options.tiny ? TINY_SIZE : undefined));
    heats[shape.name] = await runHeat(job, input, planFor(shape));
    checkFailures(job, heats[shape.name]);
  }
  if (Object.keys(heats).length > 0) console.log(`\n${table(job, JOBS[job], heats)}`);
}
