import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fromPaths, toPaths } from "../../../src/index.js";
import { expectRefusal, show } from "../../support/trees.js";

const load = (text, options?) => show(fromPaths(text, options), ({ name }) => name);

test.each([
  ["", ""],
  ["r/a/b\nr/c", "r(a(b),c)"],
  ["\uFEFFr/a/b\r\n\r\n \r\nr/c\r\n", "r(a(b),c)"],
  ["r/a/b\rr/c\r", "r(a(b),c)"],
  ['r/a\nb\0r/"c"\0', 'r(a\nb,"c")'],
  [".\n./a\n./a/b\n", ".(a(b))"],
  ["C:\\r\\a\\b\r\nC:\\r\\c\r\n", "C:(r(a(b),c))"],
  ['"C:\\temp\\new"\r\n"\\\\nas\\files"', "C:(temp(new)),nas(files)"],
  ["r/a\\b\nc\\d", "r(a\\b),c\\d"],
  ['"a/\\303\\251"\n"a/t\\tq\\"é"\n"a/b c"', 'a(é,t\tq"é,b c)'],
  ['"a\\\\b"\nc', "a\\b,c"],
  ['"a" and "b"', '"a" and "b"'],
])("reads the listing %j", (text, expected) => expect(load(text)).toBe(expected));

test("a separator that is given is the only one, and arrays stay as they are", () => {
  expect(load("a.b\\c\na.d", { separator: "." })).toBe("a(b\\c,d)");
  expect(load(["a\\b", '"\\303"', " "])).toBe('a\\b,"\\303", ');
  expect(fromPaths('"\\303\\251"\n')[0].value).toEqual({ name: "é", item: "é" });
});

test("an array carries a leading backslash and a lone space, which a listing loses", () => {
  const names = ["\\draft", " ", "notes"];
  expect(load(names.join("\n"))).toBe("draft,notes");
  expect(load(names)).toBe("\\draft, ,notes");
  expect(load(["C:\\Users\\Ann"], { separator: "\\" })).toBe("C:(Users(Ann))");
});

test.each([
  [Buffer.from("\uFEFFa/b", "utf16le").toString(), "UTF-16"],
  [Buffer.from("a/b\r\nc", "utf16le").toString(), "UTF-16"],
  [Buffer.from("src/b", "utf16le").swap16().toString(), "UTF-16"],
  ['a\n"\\351"', "Line 2 quotes a name that is not UTF-8"],
])("refusal %#", (text, part) => expectRefusal(() => fromPaths(text), "invalid", part));

test("reads what git writes", () => {
  const cwd = mkdtempSync(join(tmpdir(), "treewright-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const paths = ["a b/plain", 'a b/q"uote', "a b/tab\tand\nbreak", "back\\slash", "é/😀"];
  for (const folder of ["a b", "é"]) mkdirSync(join(cwd, folder));
  for (const path of paths) writeFileSync(join(cwd, path), "");
  const git = (...args) => execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" });
  git("init");
  for (const listing of [
    git("ls-files", "-o"),
    git("ls-files", "-oz"),
    git("-c", "core.quotepath=off", "ls-files", "-o"),
  ]) {
    expect(toPaths(fromPaths(listing), { name: "name" })).toEqual(paths);
  }
});
