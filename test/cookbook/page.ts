// Takes code out of the manual, so that the tests run what a reader would copy.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import * as treewright from "../../src/index.js";

const text = ["cookbook", "migrating"]
  .map((page) => readFileSync(`docs/${page}.md`, "utf8"))
  .join("\n");

const AsyncFunction = (async () => {}).constructor;
const withoutTypes = (code) => transformSync(code, { loader: "ts" }).code;

function theOnly(found, wanted) {
  if (found.length !== 1) throw new Error(`The manual has ${found.length} matches for ${wanted}.`);
  return found[0];
}

/** Runs the program that declares all of `names`. Its getters give their values as they are now. */
export function recipe(...names) {
  const programs = Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), (match) => match[1]);
  const declares = (code, name) => new RegExp(`(function|const|let) ${name}\\b`).test(code);
  const program = theOnly(
    programs.filter((code) => names.every((name) => declares(code, name))),
    names,
  );
  const body = program
    .replace(/^import (\{[^}]*\}) from "treewright";$/gm, "const $1 = treewright;")
    .replace(/\btype \w+(,| (?=\}))/g, "")
    .replace(/^export /gm, "");
  const getters = names.map((name) => `get ${name}() { return ${name}; }`);
  const run = new AsyncFunction(
    "treewright",
    "console",
    `${withoutTypes(body)} return {${getters}};`,
  );
  return run(treewright, { log() {} });
}

/** The expressions of the cookbook's table with this first heading, by their first cells. */
export function table(heading) {
  const [lines] = text.match(new RegExp(`^\\| ${heading} +\\| Write.*\\n(\\|.*\\n)+`, "m"));
  const rows = lines.matchAll(/^\| (.*?) +\| `(.*)` +\|$/gm);
  return Object.fromEntries(Array.from(rows, ([, label, code]) => [label, code]));
}

/** The code in running text that starts with `start`. */
export function inline(start) {
  const spans = Array.from(text.matchAll(/`([^`\n]+)`/g), (match) => match[1]);
  return theOnly(
    spans.filter((code) => code.startsWith(start)),
    start,
  );
}

/** The value of an expression, with the library's exports and `variables` in scope. */
export function evaluate(code, variables = {}) {
  const scope = { ...treewright, ...variables };
  const body = withoutTypes(`const result = ${code};`);
  return new Function(...Object.keys(scope), `${body} return result;`)(...Object.values(scope));
}
