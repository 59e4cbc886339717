// Each import runs in a process with a small heap, which it would fill if it kept what it read.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const PRELUDE = `import * as tw from "./src/index.ts";
function* forever(make) { for (let n = 0; ; n++) yield make(n); }
async function* stream(item) { for (;;) yield item; }`;

test.each([
  String.raw`tw.fromOutline("a\n".repeat(15e6), { maxNodes: 10 })`,
  String.raw`tw.fromOutline("# ├── a\n".repeat(15e6), { maxNodes: 10 })`,
  String.raw`tw.fromPaths("a\n".repeat(21e6))`,
  `tw.fromPaths(forever(() => "a/b"))`,
  `tw.fromPaths(forever((n) => (n < 3e6 ? n.toString(2).replace(/0/g, "/").replace(/1/g, "//") + "a" : "a")))`,
  `tw.buildItems(forever(() => null), () => ({}))`,
  `tw.unfold(0, () => forever(() => null))`,
  `await tw.unfoldAsync(0, () => forever(() => null))`,
  `await tw.unfoldAsync(0, () => stream(null))`,
  `tw.fromRows(forever(() => ({ id: "" })), { id: "id", parentId: "up" })`,
  `tw.fromLevels(forever(() => []), { level: 0 })`,
])("%s ends with limit in a heap of 512 MB", (call) => {
  const program = `${PRELUDE}\ntry { ${call}; } catch (error) { console.log(error.code); }`;
  const flags = ["--max-old-space-size=512", "--import", "tsx", "--input-type=module"];
  const options = { encoding: "utf8", timeout: 150_000 };
  expect(spawnSync(process.execPath, [...flags, "--eval", program], options).stdout).toBe(
    "limit\n",
  );
});
