// Mermaid itself draws each label, with HTML labels and without. package.json names the versions.
import { createRequire } from "node:module";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { completeTree, createNode, toMermaid } from "../../src/index.js";
import { launch } from "./chromium.js";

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
const MARKDOWN = [
  "__init__.py",
  "_a_",
  "a __b__ c",
  "_(a)_",
  "___x___",
  "C:\\_old\\.git",
  '"C:"\\',
];
const AWKWARD = [
  ...MARKDOWN,
  ...[
    'say "hi"',
    '"quoted"',
    '{"a":1}',
    '15" laptop',
    'a "b"\nc',
    'a "b"\n',
    "<!---->",
    "<br>",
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

/** A page with one version of Mermaid, and functions that draw on it. */
async function openMermaid(version, htmlLabels = true) {
  const page = await browser.newPage();
  const path = createRequire(import.meta.url).resolve(`mermaid-${version}/dist/mermaid.min.js`);
  await page.addScriptTag({ path });
  const configure = (config) =>
    page.evaluate((config) => globalThis.mermaid.initialize(config), {
      startOnLoad: false,
      htmlLabels,
      flowchart: { htmlLabels, wrappingWidth: 5000 },
      ...config,
    });
  await configure({});
  const draw = (source) => page.evaluate(drawInPage, source);
  const drawLabels = (labels) => draw(toMermaid(labels.map((label) => createNode(label))));
  return { page, configure, draw, drawLabels };
}

/** Runs in the browser, and gives the text of each node as drawn. */
async function drawInPage(source) {
  const { document, mermaid } = globalThis;
  globalThis.count = (globalThis.count ?? 0) + 1;
  document.body.innerHTML = (await mermaid.render(`g${globalThis.count}`, source)).svg;
  const svgText = (node) => {
    const lines = Array.from(node.querySelectorAll("text > tspan[x]"), (line) => line.textContent);
    return lines.length > 0 ? lines.join("\n") : node.querySelector("text").textContent;
  };
  return Array.from(document.querySelectorAll("g.node"), (node) => {
    const text = node.querySelector(".nodeLabel")?.innerText ?? svgText(node);
    // A closing <br> starts no line. A label's own last line is never empty: it has a word joiner.
    return text.replace(/\n$/, "");
  });
}

const visible = (texts) => texts.map((text) => text.replaceAll("\u2060", ""));
const randomLabels = (numRuns) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }), {
    seed: Number(process.env.SEED ?? 2026),
    numRuns,
  });

describe.each([
  ["11", true],
  ["11", false],
  ["12", true],
  ["12", false],
  ["13", true],
  ["13", false],
])("Mermaid %s with htmlLabels: %s", (version, htmlLabels) => {
  let mermaid;
  beforeAll(async () => void (mermaid = await openMermaid(version, htmlLabels)));
  afterAll(() => mermaid.page.close());

  test("ordinary labels are written and drawn as they are", async () => {
    for (const label of PLAIN) expect(toMermaid(createNode(label))).toContain(`["${label}"]`);
    expect(await mermaid.drawLabels(PLAIN)).toEqual(PLAIN);
  });

  test("awkward labels are drawn as typed", async () => {
    expect(visible(await mermaid.drawLabels(AWKWARD))).toEqual(AWKWARD);
  });

  test("random labels are drawn as typed", async () => {
    const labels = randomLabels(400);
    expect(visible(await mermaid.drawLabels(labels))).toEqual(labels);
  });

  test("the default label of an object is drawn as its JSON", async () => {
    expect(await mermaid.drawLabels([{ size: 15 }])).toEqual(['{"size":15}']);
  });

  test("a quote makes its box no higher", async () => {
    await mermaid.drawLabels(["15' laptop", '15" laptop', "15'\nlaptop\nbag"]);
    const [plain, quoted, threeLines] = await mermaid.page
      .locator("g.node")
      .evaluateAll((nodes) => nodes.map((node) => node.getBBox().height));
    expect(quoted).toBeCloseTo(plain, 1);
    expect(threeLines).toBeGreaterThan(plain);
  });
});

test("Mermaid 11.12, which reads labels as Markdown, leaves underscores and backslashes", async () => {
  const { drawLabels } = await openMermaid("11.12");
  const labels = [...PLAIN, ...MARKDOWN];
  expect(visible(await drawLabels(labels))).toEqual(labels);
});

test("Mermaid 10 parses every label, and with its defaults draws it as typed", async () => {
  const { draw } = await openMermaid("10");
  const labels = [...PLAIN, ...AWKWARD, ...randomLabels(100)];
  const drawn = await draw(toMermaid(completeTree(labels)));
  expect(visible(drawn).sort()).toEqual(labels.sort());
});

describe.each([
  ["11", 500],
  ["12", 500],
  ["13", 5000],
])("the limits of Mermaid %s", (version, maxEdges) => {
  let mermaid;
  beforeAll(async () => void (mermaid = await openMermaid(version)));
  afterAll(() => mermaid.page.close());
  const withEdges = (count) => completeTree(Array(count + 1).keys());

  test("50,000 characters", async () => {
    // A long name for a class that nothing uses, since 11 and 12 count no comment.
    const padded = (length) =>
      `${toMermaid(createNode("a"))}\nclassDef `.padEnd(length - " fill:red".length, "x") +
      " fill:red";
    expect(await mermaid.draw(padded(50_000))).toEqual(["a"]);
    // Before 13, the refusal is a diagram.
    const refusal = await mermaid.draw(padded(50_001)).catch((error) => error.message);
    expect(String(refusal)).toMatch(/Maximum text size|maxTextSize/);
  });

  test(`${maxEdges} edges, which maxDepth or maxEdges gets round`, async () => {
    const parse = (root) =>
      mermaid.page.evaluate((source) => globalThis.mermaid.parse(source), toMermaid(root));
    const tooLarge = withEdges(maxEdges + 1);
    await mermaid.configure({ maxTextSize: 1e6 });
    expect(await parse(withEdges(maxEdges))).toBeTruthy();
    await expect(mermaid.draw(toMermaid(tooLarge))).rejects.toThrow(`the limit is ${maxEdges}`);
    expect(await mermaid.draw(toMermaid(tooLarge, { maxDepth: 1 }))).toEqual(["0", "1", "2"]);
    await mermaid.configure({ maxTextSize: 1e6, maxEdges: maxEdges + 1 });
    expect(await parse(tooLarge)).toBeTruthy();
  });
});
