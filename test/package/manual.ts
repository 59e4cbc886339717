// Each `ts` block of the manual is a whole program, and the `text` block after it is its output.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
].map((path) => ({ path, text: readFileSync(path, "utf8") }));

export const examples = pages.flatMap(({ path, text }) =>
  Array.from(
    text.matchAll(/^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm),
    (match, index) => ({
      path,
      name: `${path.replace(/\W/g, "-")}-${index + 1}`,
      code: match[1],
      output: match[2] ?? "",
    }),
  ),
);

/** The compiler's flags for an example: Node's types, and the checks that `strict` leaves out. */
export const FLAGS = [
  ...["--typeRoots", resolve("node_modules/@types"), "--types", "node", "--skipLibCheck"],
  ...["--noUncheckedIndexedAccess", "--exactOptionalPropertyTypes"],
];
