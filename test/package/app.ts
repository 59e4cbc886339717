import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, inject } from "vitest";

export const app = inject("app");

export const write = (name, text) => writeFileSync(join(app, name), text);

/** Runs Node in the app, asserts that it succeeds, and returns what it printed. */
export function node(...args) {
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    encoding: "utf8",
    env,
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Compiles files of the app, strictly, with the compiler that is installed as `compiler`. */
export function compile(compiler, files, ...flags) {
  const options = ["--strict", "--target", "es2022", "--module", "nodenext", ...flags];
  return node(resolve("node_modules", compiler, "bin/tsc"), ...options, ...files);
}
