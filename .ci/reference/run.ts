// Writes docs/reference from the TSDoc. With --check it writes nothing there, and fails if a page is
// out of date, a comment is missing or a {@link} leads nowhere.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Application, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { missingComments } from "./missingComments.js";
import { recordSource } from "./source.js";
import { ReferenceTheme } from "./theme.js";

const REFERENCE = "docs/reference";

const OPTIONS: TypeDocOptions & PluginOptions = {
  entryPoints: ["src/index.ts"],
  plugin: ["typedoc-plugin-markdown"],
  theme: "reference",
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  excludeProtected: true,
  // What a class inherits from the language, such as an error's `stack`, is not ours to describe.
  excludeExternals: true,
  sort: ["source-order"],
  // Many types in signatures are not exported, on purpose.
  validation: { notExported: false, notDocumented: false, invalidLink: true, rewrittenLink: true },
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  logLevel: "Warn",
};

/** Writes the pages, and tells whether the comments are sound. It prints what is wrong with them. */
async function generate(out: string): Promise<boolean> {
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
  app.renderer.defineTheme("reference", ReferenceTheme);
  recordSource(app.converter);
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the source.");
  app.validate(project);
  for (const name of missingComments(project)) app.logger.warn(`${name} has no comment.`);
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not write the reference.");
  return !app.logger.hasWarnings();
}

function filesIn(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  if (!existsSync(folder)) return files;
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files.set(name, readFileSync(path, "utf8"));
  }
  return files;
}

async function check(): Promise<boolean> {
  const scratch = mkdtempSync(join(tmpdir(), "reference-"));
  try {
    const isSound = await generate(scratch);
    const fresh = filesIn(scratch);
    const committed = filesIn(REFERENCE);
    const names = new Set([...fresh.keys(), ...committed.keys()]);
    const stale = [...names].filter((name) => fresh.get(name) !== committed.get(name));
    for (const name of stale) console.error(`${REFERENCE}/${name} is out of date.`);
    if (stale.length > 0) console.error("Run `npm run reference`, and commit what it writes.");
    return isSound && stale.length === 0;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (!process.argv.includes("--check")) await generate(REFERENCE);
else if (!(await check())) process.exitCode = 1;
