import fc from "fast-check";

// SEED and RUNS explore further than the fixed, quick run.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2026),
  numRuns: Number(process.env.RUNS ?? 200),
});
