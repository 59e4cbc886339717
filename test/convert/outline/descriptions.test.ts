// In a drawing by hand, a line without a branch may be a file, or describe the label above.
import { expect, test } from "vitest";
import { fromOutline } from "../../../src/index.js";
import { show } from "../../support/trees.js";

const read = (label, line) => show(fromOutline(`app\n│── ${label}\n│   ${line}\n│── docs`));

test.each([
  ["src/", "holds the source code"],
  ["src/", "(generated)"],
  ["server", "built with Node.js and Express"],
  ["utils.py", "helpers used by main.py"],
  ["Alice Smith", "alice@example.com"],
  ["site", "https://example.com/"],
  ["Alice", "CEO"],
  ["lint", "passed"],
  ["apples", "12"],
  ["README.md", "Documentation"],
  ["用户模块", "负责登录和注册"],
  ["src", "# see main.py"],
])("below %s, %s is more of the label", (label, line) => {
  expect(read(label, line)).toBe(`app(${label}\n${line},docs)`);
});

test.each([
  ["Source", "a.ts"],
  ["src", ".env"],
  ["src", "a.ts  # the entry"],
  ["Source/", "LICENSE"],
  ["源码", "入口.ts"],
])("below %s, %s is a file", (label, line) => {
  expect(read(label, line)).toBe(`app(${label}(${line}),docs)`);
});

test.each([
  [
    "a(b⏎Holds the code of the⏎application,c⏎The manual)",
    "b",
    "Holds the code of the⏎│   application",
    "The manual",
  ],
  ["a(dist/⏎generated,c⏎holds the code)", "dist/", "generated", "holds the code"],
  ["a(Ann⏎Engineer,c⏎acme.com)", "Ann", "Engineer", "acme.com"],
  ["a(b⏎Generated (do not edit),c⏎Node.js)", "b", "Generated (do not edit)", "Node.js"],
  ["a(b⏎  main.ts,c⏎optional)", "b", "  main.ts", "optional"],
  ["a(b⏎Old -- see⏎  NEW.md,c⏎The guides)", "b", "Old -- see⏎│     NEW.md", "The guides"],
  ["a(b(x.ts,My notes.txt),c(y.ts))", "b", "x.ts⏎│   My notes.txt", "y.ts"],
])("most of the lines decide: %s", (expected, label, first, second) => {
  const text = `a⏎│── ${label}⏎│   ${first}⏎│── c⏎│   ${second}`.replaceAll("⏎", "\n");
  expect(show(fromOutline(text)).replaceAll("\n", "⏎")).toBe(expected);
});
