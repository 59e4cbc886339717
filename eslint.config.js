import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// A folder of src/ imports only from the folders before it.
const LAYERS = [
  "items",
  "traversal",
  "queries",
  "mutation",
  "transform",
  "convert",
  "print",
  "pipeline",
  "collections",
];

function layerRule(files, layers, modules = []) {
  const group = [...layers.map((layer) => `**/${layer}/*`), "**/index.js", ...modules];
  const message = "A folder imports only from those before it: see CONTRIBUTING.md.";
  return {
    files,
    ignores: ["src/index.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ["{src,examples,bench}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  layerRule(["src/*.ts"], LAYERS),
  LAYERS.map((layer, index) => layerRule([`src/${layer}/**/*.ts`], LAYERS.slice(index + 1))),
  layerRule(["src/items/*.ts"], LAYERS.slice(1), ["../node.js", "../links.js", "../roots.js"]),
);
