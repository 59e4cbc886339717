// The type tests of the stores again, on the packed types and with the oldest compiler.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, write } from "./app.js";
import { FLAGS } from "./manual.js";

test.each(["typescript-5.4", "typescript"])("the stores' types hold under %s", (compiler) => {
  const files = ["stores", "storesInPlace"].map((name) => {
    const program = readFileSync(`test/types/${name}.test-d.ts`, "utf8");
    write(`${name}Types.ts`, program.replaceAll("../../src/index.js", "treewright"));
    return `${name}Types.ts`;
  });
  expect(compile(compiler, files, ...FLAGS, "--noEmit")).toBe("");
});
