// Packs the project and installs the tarball into an empty app, for the tests of this folder.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const BORROWED =
  `react @types/react @reduxjs/toolkit immer pinia vue zustand mobx valtio svelte vitest
  bson fractional-indexing @electric-sql/pglite`.split(/\s+/);

export default function setup(project) {
  const app = mkdtempSync(join(tmpdir(), "treewright-app-"));
  execSync(`npm pack --pack-destination "${app}"`, { stdio: "pipe" });
  const [tarball] = readdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
  execSync(`npm install --offline --no-audit ./${tarball}`, { cwd: app, stdio: "pipe" });
  // The manual's programs and the type tests use these.
  for (const scope of ["@types", "@reduxjs", "@electric-sql"])
    mkdirSync(join(app, "node_modules", scope));
  for (const name of BORROWED) {
    symlinkSync(resolve("node_modules", name), join(app, "node_modules", name), "junction");
  }
  project.provide("app", app);
  project.provide("tarball", join(app, tarball));
  return () => rmSync(app, { recursive: true });
}
