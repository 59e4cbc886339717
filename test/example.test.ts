import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const home = mkdtempSync(join(tmpdir(), "treewright-"));
afterAll(() => rmSync(home, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "examples/disk-usage.ts", ...args], {
    encoding: "utf8",
    env: { ...process.env, INIT_CWD: home },
  });

test("sums, sorts and prints a directory, and follows no link", () => {
  mkdirSync(join(home, "top/sub"), { recursive: true });
  writeFileSync(join(home, "top/a"), "x".repeat(10));
  writeFileSync(join(home, "top/sub/b"), "x".repeat(2500));
  symlinkSync("..", join(home, "top/sub/loop"));
  expect(run("top").stdout).toBe(`top  2.5 kB
├── sub  2.5 kB
│   ├── b  2.5 kB
│   └── loop  2 B
└── a  10 B

The largest 4 of 4 entries.
`);
});

test("shows node_modules in a screenful by default", () => {
  const lines = run().stdout.trimEnd().split("\n");
  expect([lines[0].split(" ")[0], lines.length]).toEqual(["node_modules", 23]);
});

test("a missing directory gets one line and exit code 1", () => {
  expect(run("nowhere")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "No such directory: nowhere\n",
  });
});
