import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// A folder of src/ imports only from the lines above its own.
const LAYERS = [
  ["support"],
  ["plain"],
  ["items", "stores", "rows"],
  ["core"],
  ["traversal"],
  ["queries"],
  ["mutation"],
  ["transform"],
  ["convert"],
  ["print"],
  ["pipeline"],
  ["collections"],
];

function layerRule(folder, line) {
  const forbidden = LAYERS.slice(line)
    .flat()
    .filter((other) => other !== folder);
  const regex = `^(\\.\\./)+(index\\.js$${forbidden.map((other) => `|${other}/`).join("")})`;
  const message = "A folder imports only from those above it: see CONTRIBUTING.md.";
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const sourceOf = (importer, path) => resolve(dirname(importer), path.replace(/\.js$/, ".ts"));

/** The file and all that it imports, however indirectly. */
function reachedFrom(start) {
  const reached = new Set([start]);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/ from "(\.[^"]+)";$/gm))
      reached.add(sourceOf(file, path));
  }
  return reached;
}

// The rules of the import plugins pass over imports of types.
const noCircles = {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source]"({ source }) {
      if (reachedFrom(sourceOf(context.filename, source.value)).has(context.filename))
        context.report({ node: source, message: "This import leads back to this file." });
    },
  }),
};

export default defineConfig(
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: {
      "local/no-circles": "error",
      "no-restricted-globals": ["error", "globalThis", "WeakRef", "FinalizationRegistry"],
    },
  },
  {
    files: ["{src,examples,bench}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  LAYERS.map((folders, line) => folders.map((folder) => layerRule(folder, line))),
);
