import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { publint } from "publint";
import { expect, inject, test } from "vitest";
import * as source from "../../src/index.js";
import { app, compile, node, write } from "./app.js";

const installed = (file) => readFileSync(join(app, "node_modules/treewright", file), "utf8");

test("import and require give the exports of the source", () => {
  const print = "console.log(Object.keys(tw).sort().join())";
  write("list.mjs", `import * as tw from "treewright"; ${print}`);
  write("list.cjs", `const tw = require("treewright"); ${print}`);
  const names = `${Object.keys(source).sort()}\n`;
  expect([node("list.mjs"), node("list.cjs")]).toEqual([names, names]);
});

test.each(["index.d.ts", "index.d.cts"])(
  "%s declares the values that exist, and no more",
  (file) => {
    const values = Object.fromEntries(Object.keys(source).map((name) => [name, true]));
    const program = `import * as tw from "treewright";
    export const values: Record<keyof typeof tw, true> = ${JSON.stringify(values)};`;
    const name = file.endsWith("cts") ? "values.cts" : "values.mts";
    write(
      name,
      file.endsWith("cts")
        ? program.replace('* as tw from "treewright"', 'tw = require("treewright")')
        : program,
    );
    expect(compile("typescript", [name], "--noEmit")).toBe("");
  },
);

test("a library can write declarations for wrappers of our functions", () => {
  write(
    "wrappers.mts",
    `import { flattenItems, fromRows, insertItem, insertRecord, mapItems, moveRecord, select, updateItem } from "treewright";
    declare function memo<A extends unknown[], R>(call: (...all: A) => R): (...all: A) => R;
    export const items = [memo(flattenItems), memo(mapItems), flattenItems<{ id: 1 }>] as const;
    type Json = string | Json[] | { [key: string]: Json };
    type Setting = { id: number; value: Json; children?: Setting[] };
    export const edits = [insertItem<Setting>, memo(updateItem<Setting>)] as const;
    export const others = [memo(moveRecord), memo(insertRecord), memo(fromRows), select([]).parent()] as const;`,
  );
  expect(compile("typescript", ["wrappers.mts"], "--declaration", "--emitDeclarationOnly")).toBe(
    "",
  );
});

test("a tree works across the two copies", () => {
  write(
    "both.mjs",
    `import { createRequire } from "node:module";
    import * as esm from "treewright";
    const cjs = createRequire(import.meta.url)("treewright");
    const root = esm.createNode("r", [cjs.createNode("a", [esm.createNode("b")]), cjs.createNode("c")]);
    const seen = [];
    esm.walk(root, (node) => {
      seen.push(node.value);
      if (node.value === "a") cjs.spliceUp(node);
      if (node.value === "b") return cjs.STOP;
    });
    console.log(esm.TreeNode === cjs.TreeNode, seen.join(), cjs.clone(root).childCount);`,
  );
  expect(node("both.mjs")).toBe("false r,a,b 2\n");
});

test.each(["await import", "createRequire(import.meta.url)"])(
  "loaded by %s, it runs without WeakRef and with a sealed globalThis",
  (load) => {
    write(
      "sandbox.mjs",
      `import { createRequire } from "node:module";
      for (const name of ["WeakRef", "FinalizationRegistry"]) {
        Object.defineProperty(globalThis, name, { get() { throw new Error(name + " is banned"); } });
      }
      Object.seal(globalThis);
      const tw = ${load}("treewright");
      const [root] = tw.fromOutline("r\\n  a\\n    b\\n  c");
      const before = tw.clone(root);
      const seen = [];
      for (const node of tw.bfs(root)) if (seen.push(node.value) === 2) tw.spliceUp(node);
      tw.walk(root, (node) => node.value === "c" && tw.appendChild(node.previousSibling, node));
      const changes = tw.diff(before, root, { key: (node) => node.value });
      const results = await tw.topDown(root, (node) => node.value);
      console.log(seen.join(""), changes.length, results.size, tw.render(root));`,
    );
    expect(node("sandbox.mjs")).toBe("rabc 3 3 r\n└── b\n    └── c\n");
  },
);

test("the package names no global object", () => {
  expect(installed("dist/index.js")).not.toMatch(/globalThis|WeakRef|FinalizationRegistry/);
});

test.each(["typescript", "typescript-5.4"])(
  "%s reads the types with no DOM or Node",
  (compiler) => {
    const program = `import { addChild, TreeNode } from "treewright";
    export const value: number = addChild(new TreeNode(1), 2).value;
    // @ts-expect-error
    addChild(new TreeNode(1), null);
    // @ts-expect-error
    new TreeNode(1).back;`;
    write("typed.mts", program);
    write("typed.cts", program);
    expect(compile(compiler, ["typed.mts", "typed.cts"], "--lib", "es2022", "--noEmit")).toBe("");
  },
);

test("under lib esnext, the maps have the iterators of a Map", () => {
  write(
    "modern.mts",
    `import { AvlTree, BTree, type SortedMap, Trie } from "treewright";
    const sorted: SortedMap<number, string> = new AvlTree([[1, "a"]]);
    export const maps: ReadonlyMap<number, string>[] = [sorted, new BTree([[1, "a"]])];
    export const keys: number[] = sorted.keys().map((key) => key + 1).toArray();
    export const words: string[] = new Trie<number>().keys().toArray();
    export const first: number = sorted.keys().next().value;`,
  );
  expect(compile("typescript", ["modern.mts"], "--lib", "esnext", "--noEmit")).toBe("");
});

test("Node and browsers load one ES module", () => {
  const resolved = node(
    "--input-type=module",
    "--eval",
    'console.log(import.meta.resolve("treewright"))',
  );
  expect(resolved).toMatch(/dist\/index\.js\n$/);
  expect(installed("dist/index.js")).not.toMatch(/^(import|export .* from) /m);
});

test("no public type is any", () => {
  const declarations = installed("dist/index.d.ts").replace(/\/\*[^]*?\*\//g, "");
  expect(declarations).toContain("declare class TreeNode<T>");
  expect(declarations).not.toMatch(/\bany\b/);
});

test("there is no runtime dependency", () => {
  const manifest = JSON.parse(installed("package.json"));
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([
    "devDependencies",
  ]);
});

test("there is no install script for npm to warn of or refuse", () => {
  const { scripts } = JSON.parse(installed("package.json"));
  // npm counts `prepare` too, in a package that does not come from a registry.
  const names = ["preinstall", "install", "postinstall", "prepare"];
  expect(names.filter((name) => name in scripts)).toEqual([]);
});

test("packing puts `prepare` back, since an install from git is built by it", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(scripts.prepare).toBe("tsup --silent");
});

test("publint finds nothing", async () => {
  const tarball = new Uint8Array(readFileSync(inject("tarball"))).buffer;
  expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
});

test("attw finds nothing", () => {
  expect(node(resolve("node_modules/.bin/attw"), inject("tarball"))).toContain("No problems found");
});
