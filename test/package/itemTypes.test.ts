// The type tests of new items again, on the packed types and with the oldest compiler.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, write } from "./app.js";
import { FLAGS } from "./manual.js";

test.each(["typescript-5.4", "typescript"])("the types of new items hold under %s", (compiler) => {
  const program = readFileSync("test/types/newItems.test-d.ts", "utf8");
  write("itemTypes.ts", program.replaceAll("../../src/index.js", "treewright"));
  expect(compile(compiler, ["itemTypes.ts"], ...FLAGS, "--noEmit")).toBe("");
});
