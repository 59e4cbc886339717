// Each import runs in a process with a small heap, which it would fill if it kept what it read.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const PRELUDE = `import * as tw from "./src/index.ts";
function* forever(make) { for (let n = 0; ; n++) yield make(n); }
async function* stream(item) { for (;;) yield item; }
let count = 0;
const deeper = { getChildren: () => [{ id: "id" + count++ }] };`;

function codeOf(call, megabytes) {
  const program = `${PRELUDE}\ntry { ${call}; } catch (error) { console.log(error.code); }`;
  const flags = [`--max-old-space-size=${megabytes}`, "--import", "tsx", "--input-type=module"];
  const options = { encoding: "utf8", timeout: 150_000 };
  return spawnSync(process.execPath, [...flags, "--eval", program], options).stdout;
}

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
  `tw.findItem([{ id: 0 }], 1, { getChildren: () => forever(() => false) })`,
])("%s ends with limit in a heap of 512 MB", (call) => {
  expect(codeOf(call, 512)).toBe("limit\n");
});

// These keep a path of 5,000,000 items before they reach the limit.
test.each([
  `tw.findItem([{ id: "" }], "none", deeper)`,
  `tw.flattenItems([{ id: "" }], deeper)`,
  `tw.mapItems([{ id: "" }], () => 0, deeper)`,
  `tw.checkStates([{ id: "" }], [], deeper)`,
  `tw.setChecked([{ id: "" }], [], "", true, deeper)`,
  `tw.flattenItems([{ id: "" }], { getChildren: () => forever((id) => ({ id })) })`,
  `tw.buildItems(["a"], (id) => ({ id, children: { a: ["b"], b: ["a"] }[id] }))`,
])("%s ends with limit in a heap of 2 GB", (call) => {
  expect(codeOf(call, 2048)).toBe("limit\n");
});
