// The links of the manual, as a reader of the installed package meets them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as source from "../../src/index.js";
import { app } from "./app.js";

const folder = join(app, "node_modules/treewright");
const pages = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".md"));

const prose = (path) => readFileSync(join(folder, path), "utf8").replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (path) =>
  Array.from(prose(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const links = pages.flatMap((page) =>
  Array.from(
    prose(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ([, file, anchor]) => ({ page, target: file ? join(dirname(page), file) : page, anchor }),
  ),
);

test("each link leads to a file of the package", () => {
  expect(links).toContainEqual({ page: "README.md", target: "docs/stores.md" });
  expect(links.filter(({ target }) => !existsSync(join(folder, target)))).toEqual([]);
});

test("each anchor names a heading", () => {
  const anchored = links.filter(({ anchor }) => anchor);
  expect(anchored.map(({ anchor }) => anchor)).toContain("limits");
  expect(anchored.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
});

test("the README links each page of the guide, and the reference's index each export", () => {
  const targetsOf = (from) => links.filter(({ page }) => page === from).map(({ target }) => target);
  const guide = pages.filter((page) => dirname(page) === "docs");
  expect(targetsOf("README.md")).toEqual(expect.arrayContaining(guide));
  const indexed = targetsOf("docs/reference/README.md").map((path) => path.match(/(\w+)\.md$/)[1]);
  expect(indexed).toEqual(expect.arrayContaining(Object.keys(source)));
});
