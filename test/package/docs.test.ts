// Each `ts` block of the manual is a whole program, and the `text` block after it is its output.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile, node, write } from "./app.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
].map((path) => ({ path, text: readFileSync(path, "utf8") }));

const examples = pages.flatMap(({ path, text }) =>
  Array.from(
    text.matchAll(/^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm),
    (match, index) => ({
      name: `${path.replace(/\W/g, "-")}-${index + 1}`,
      code: match[1],
      output: match[2] ?? "",
    }),
  ),
);

beforeAll(() => {
  for (const { name, code } of examples) write(`${name}.ts`, code);
  const files = examples.map(({ name }) => `${name}.ts`);
  const nodeTypes = [
    "--typeRoots",
    resolve("node_modules/@types"),
    "--types",
    "node",
    "--skipLibCheck",
  ];
  compile("typescript-5.4", files, ...nodeTypes, "--noEmit");
  compile("typescript", files, ...nodeTypes, "--noUnusedLocals");
}, 180_000);

test.each(examples)("$name prints what it shows", ({ name, output }) => {
  expect(node(`${name}.js`)).toBe(output);
});

test.each(pages)("$path has no code that goes unrun, and no dead link", ({ path, text }) => {
  expect(text).not.toMatch(/^ *```(js|javascript|typescript|tsx)\b|^ +```ts/m);
  const links = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), (match) => match[1]);
  expect(links.filter((link) => !existsSync(join(dirname(path), link)))).toEqual([]);
});
