import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

// Not tsup's `clean`: the two builds run at once, and each would delete the other's files.
rmSync("dist", { recursive: true, force: true });

const shared: Options = { target: "es2022", platform: "neutral" };

export default defineConfig([
  // One ES module a source file. With `sideEffects: false`, any bundler then drops an unused file
  // whole, even one that it cannot prove pure, such as a class with a `Symbol.for` method.
  {
    ...shared,
    entry: ["src/**/*.ts"],
    format: "esm",
    bundle: false,
    dts: { entry: "src/index.ts" },
  },
  { ...shared, entry: ["src/index.ts"], format: "cjs", platform: "node", dts: true },
]);
