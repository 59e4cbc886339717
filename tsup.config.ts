import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

// Not tsup's `clean`: the two builds run at once, and each would delete the other's files.
rmSync("dist", { recursive: true, force: true });

const shared: Options = { target: "es2022", platform: "neutral" };

export default defineConfig([
  // For bundlers, one ES module a source file. With `sideEffects: false` they then drop an unused
  // file whole, even one that they cannot prove pure, such as a class with a `Symbol.for` method.
  { ...shared, entry: ["src/**/*.ts"], format: "esm", bundle: false, outDir: "dist/modules" },
  // For Node and browsers, which pay for each file that they load.
  { ...shared, entry: ["src/index.ts"], format: ["esm", "cjs"], platform: "node", dts: true },
]);
