// Mermaid itself draws each label, with HTML labels and without.
import { createRequire } from "node:module";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { completeTree, createNode, toMermaid } from "../../src/index.js";
import { launch } from "./chromium.js";

const script =
  process.env.MERMAID ?? createRequire(import.meta.url).resolve("mermaid/dist/mermaid.min.js");

const PLAIN = [
  "my_file.ts",
  "it's 50% = a:b@c",
  "_private.js",
  "*.ts *.js",
  "[x] (y) {z}",
  "a & b",
  "C#",
  "end",
];
const MARKDOWN = ["__init__.py", "_a_", "a __b__ c", "_(a)_", "___x___", "C:\\_old\\.git"];
const AWKWARD = [
  ...MARKDOWN,
  ...[
    'say "hi"',
    '"quoted"',
    '{"a":1}',
    "List<T>",
    "<b>b</b>",
    "a --> b",
    "two\nlines",
    "#35; #quot;",
    "&amp; &copy",
  ],
  ...[
    "`code`",
    "`c",
    "%%{init:{}}%%",
    "direction LR",
    "style a:#f;",
    "classDef a:<b>",
    "back\\slash\\",
  ],
  ...[
    "C:\\new",
    "$$x^2$$",
    "fa:fa-car",
    "  lead  and trail ",
    "ﬂ°°35¶ß",
    "",
    "a\n\nb",
    '"]\nn9["x',
  ],
];
const PIECES = [
  ..."ab n\n!\"#$%&'()*-:;<=>@[\\]_`{|}",
  "lt",
  "%%",
  "style",
  "direction LR",
  "fa:fa-x",
  "$$",
];

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

test("Mermaid 11.12, which reads labels as Markdown, leaves underscores and backslashes", async () => {
  const page = await browser.newPage();
  const path = createRequire(import.meta.url).resolve("mermaid-11.12/dist/mermaid.min.js");
  await page.addScriptTag({ path });
  const labels = [...PLAIN, ...MARKDOWN];
  const { svg } = await page.evaluate(
    (source) => globalThis.mermaid.render("g", source),
    toMermaid(labels.map((label) => createNode(label))),
  );
  await page.setContent(svg);
  const drawn = await page.locator("g.node").allTextContents();
  expect(drawn.map((text) => text.replaceAll("\u2060", ""))).toEqual(labels);
});

describe.each([true, false])("with htmlLabels: %s", (htmlLabels) => {
  let page;
  beforeAll(async () => {
    page = await browser.newPage();
    await page.addScriptTag({ path: script });
    const config = {
      startOnLoad: false,
      htmlLabels,
      flowchart: { htmlLabels, wrappingWidth: 5000 },
    };
    await page.evaluate((config) => globalThis.mermaid.initialize(config), config);
  });

  /** The text of each node, as drawn. */
  const draw = (source) =>
    page.evaluate(async (source) => {
      const { document, mermaid } = globalThis;
      document.body.innerHTML = (
        await mermaid.render(`g${(globalThis.count = (globalThis.count ?? 0) + 1)}`, source)
      ).svg;
      const linesOf = (node) =>
        Array.from(node.querySelectorAll(".text-outer-tspan"), (line) => line.textContent);
      return Array.from(
        document.querySelectorAll("g.node"),
        (node) => node.querySelector(".nodeLabel")?.innerText ?? linesOf(node).join("\n"),
      );
    }, source);

  const drawLabels = (labels) => draw(toMermaid(labels.map((label) => createNode(label))));
  const visible = (texts) => texts.map((text) => text.replaceAll("\u2060", ""));

  test("ordinary labels are written and drawn as they are", async () => {
    for (const label of PLAIN) expect(toMermaid(createNode(label))).toContain(`["${label}"]`);
    expect(await drawLabels(PLAIN)).toEqual(PLAIN);
  });

  test("awkward labels are drawn as typed", async () => {
    expect(visible(await drawLabels(AWKWARD))).toEqual(AWKWARD);
  });

  test("random labels are drawn as typed", async () => {
    const label = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 });
    const labels = fc.sample(label, { seed: Number(process.env.SEED ?? 2026), numRuns: 400 });
    expect(visible(await drawLabels(labels))).toEqual(labels);
  });

  test("maxDepth keeps a tree within Mermaid's 500 edges", async () => {
    const root = completeTree(Array(600).keys());
    await expect(draw(toMermaid(root))).rejects.toThrow("500");
    expect(await draw(toMermaid(root, { maxDepth: 1 }))).toEqual(["0", "1", "2"]);
  });
});
