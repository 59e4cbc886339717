// A tree that we did not write: the TypeScript compiler's AST of its own lib.dom.d.ts.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import * as tw from "../src/index.js";
import { checkLinks } from "./support/trees.js";

const path = createRequire(import.meta.url).resolve("typescript/lib/lib.dom.d.ts");
const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);

function childrenOf(item) {
  const found = [];
  ts.forEachChild(item, (child) => void found.push(child));
  return found;
}

const [pre, post] = [[], []];
(function visit(item) {
  pre.push(item);
  ts.forEachChild(item, visit);
  post.push(item);
})(file);

const sameItems = (actual, expected) =>
  actual.length === expected.length && actual.every((item, index) => item === expected[index]);
const itemsOf = (nodes) => Array.from(nodes, (node) => node.value);

test("walks meet the compiler's nodes in the compiler's order", () => {
  const root = tw.unfold(file, childrenOf);
  checkLinks(root);
  expect(pre.length).toBeGreaterThan(50_000);
  expect(sameItems(itemsOf(tw.preOrder(root)), pre)).toBe(true);
  expect(sameItems(itemsOf(tw.postOrder(root)), post)).toBe(true);
  expect(sameItems([...tw.traverse(file, childrenOf, { order: "post" })], post)).toBe(true);
  expect(tw.descendants(root).every((node) => node.parent.value === node.value.parent)).toBe(true);
});

test("skip and prune leave the interfaces and their members", () => {
  const root = tw.unfold(file, childrenOf);
  tw.prune(root, ({ value }) => ts.isTypeLiteralNode(value) || ts.isModuleDeclaration(value));
  const tops = tw.skip(
    root,
    ({ value }) => !ts.isInterfaceDeclaration(value) && !ts.isTypeElement(value),
  );
  const interfaces = file.statements.filter(ts.isInterfaceDeclaration);
  checkLinks(tops);
  expect(
    sameItems(
      itemsOf(tw.preOrder(tops)),
      interfaces.flatMap((item) => [item, ...item.members]),
    ),
  ).toBe(true);
});
