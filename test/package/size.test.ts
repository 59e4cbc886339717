import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { app } from "./app.js";

function bundle(contents) {
  const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" };
  return buildSync({ stdin: { contents, resolveDir: app }, ...options }).outputFiles[0].text;
}

const only = (names) => bundle(`export { ${names} } from "treewright";`);

// A budget is up to a tenth above the size. It is there to catch a failure to tree-shake.
test.for([
  ["TreeNode, addChild, preOrder", 3100],
  ["fromRows", 5400],
  ["indexRows", 6900],
  ["moveRow", 8300],
  ["findItem, updateItem, removeItem", 3250],
  ["moveRecord", 3800],
  ["moveRecordInPlace", 4900],
  ["BTree", 3650],
  ["Heap", 1420],
])("%s: at most %i bytes, minified and gzipped", async ([names, budget], { annotate }) => {
  const bytes = gzipSync(only(names)).length;
  await annotate(`${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(budget);
});

test("a bare import costs nothing", () => {
  expect(bundle('import "treewright";')).toBe("");
});

test.each([
  ["TreeNode", "firstChild", "Heap, Trie, TreeError"],
  ["TreeNode", "firstChild", "findItem, insertItem, moveItem, filterItems, mapItems, setChecked"],
  ["TreeNode", "firstChild", "insertRecord, moveRecord, removeRecord"],
  ["TreeNode", "firstChild", "indexRows, insertRow, moveRow, removeRow"],
  ["moveRow", "between them by code unit", "indexRows, fromRows"],
  ["moveRecordInPlace", "frozen or read-only", "insertRecord, moveRecord, removeRecord"],
  ["moveRecord", "would lose the methods", "insertRecordInPlace, moveRecordInPlace"],
  ["findItem", "startPass:", "updateItem, moveItem, moveRecord"],
  ["BTree", "countBelow", "render, fromRows, diff, select, topDown, KeyedTree, Trie, Heap"],
  ["AvlTree", "rotateUp", "BTree"],
])("the code of %s stays out of other bundles", (name, telltale, others) => {
  expect(only(name)).toContain(telltale);
  expect(only(others)).not.toContain(telltale);
});
