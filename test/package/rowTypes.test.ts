// The type tests of the rows again, on the packed types and with the oldest compiler.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, write } from "./app.js";
import { FLAGS } from "./manual.js";

test.each(["typescript-5.4", "typescript"])("the rows' types hold under %s", (compiler) => {
  const program = readFileSync("test/types/rows.test-d.ts", "utf8");
  write("rowTypes.ts", program.replaceAll("../../src/index.js", "treewright"));
  expect(compile(compiler, ["rowTypes.ts"], ...FLAGS, "--noEmit")).toBe("");
});
