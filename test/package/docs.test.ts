import { beforeAll, expect, test } from "vitest";
import { compile, node, write } from "./app.js";
import { examples, FLAGS, pages } from "./manual.js";

beforeAll(() => {
  for (const { name, code } of examples) write(`${name}.ts`, code);
  const files = examples.map(({ name }) => `${name}.ts`);
  compile("typescript-5.4", files, ...FLAGS, "--noEmit");
  compile("typescript", files, ...FLAGS, "--noUnusedLocals");
}, 180_000);

test.each(examples)("$name prints what it shows", ({ name, output }) => {
  expect(node(`${name}.js`)).toBe(output);
});

test.each(pages)("$path has no code that goes unrun", ({ text }) => {
  expect(text).not.toMatch(/^ *```(js|javascript|typescript|tsx)\b|^ +```ts/m);
});
