// Opens examples/explorer afresh for each test, on Vite's development server, where StrictMode runs
// everything twice.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { launch } from "./chromium.js";

const root = resolve("examples/explorer");
const ROW_BODY = "const { id, name } = item;";

/** Makes each row note its name when it renders, so that the example needs no code for tests. */
const noteRenders = {
  name: "note-renders",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("Row.tsx")
      ? code.replace(ROW_BODY, `${ROW_BODY} (window.rendered ??= []).push(name);`)
      : null,
};

/** Keys come at the same instant until `pauseTyping`, however slow the machine is. */
const STILL_KEY_CLOCK = `
  window.keyTime = 10000;
  Object.defineProperty(KeyboardEvent.prototype, "timeStamp", { get: () => window.keyTime });`;

let server, browser, context, complaints;
export let page;

beforeAll(async () => {
  const { createServer } = await import(createRequire(`${root}/`).resolve("vite"));
  const options = { root, plugins: [noteRenders], logLevel: "warn", server: { host: "127.0.0.1" } };
  // Test files run side by side, and servers that share a cache overwrite each other's bundles.
  const cacheDir = `node_modules/.vite-test-${process.env.VITEST_POOL_ID}`;
  server = await (await createServer({ ...options, cacheDir })).listen();
  browser = await launch();
  // The pages share a context, and so its cache.
  context = await browser.newContext({ viewport: { width: 800, height: 700 } });
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  complaints = [];
  page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()),
  );
  await page.addInitScript(STILL_KEY_CLOCK);
  await page.goto(server.resolvedUrls.local[0]);
  await row("src").waitFor();
});

afterEach(async () => {
  // Each test leaves the page in another state.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  await page.close();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(complaints).toEqual([]);
});

export const DOCS = "docs .getting-started.md .menus.md";
/** The `outline` of a page that has just opened. */
export const START = `${DOCS} src .components .hooks .index.ts uploads package.json README.md`;

export const tree = () => page.getByRole("tree");
export const row = (name) => page.getByRole("treeitem", { name, exact: true });
export const button = (name) => page.getByRole("button", { name, exact: true });
export const nameField = () => page.getByLabel("Name", { exact: true });
export const shows = (read) => expect.poll(read, { timeout: 20_000 });

/** The visible rows, with a dot for each level below the top. */
export const outline = () =>
  page
    .getByRole("treeitem")
    .evaluateAll((rows) =>
      rows.map((row) => ".".repeat(row.ariaLevel - 1) + row.ariaLabel).join(" "),
    );

/** The name of the row that screen readers are told of, with a remark if the eye cannot find it. */
export const active = () =>
  tree().evaluate((tree) => {
    const row = document.getElementById(tree.getAttribute("aria-activedescendant"));
    if (!row) return undefined;
    const marked = [...tree.querySelectorAll("[data-active]")];
    if (marked.length !== 1 || marked[0] !== row) return `${row.ariaLabel} (not marked)`;
    const [inner, outer] = [row, tree].map((element) => element.getBoundingClientRect());
    const isInView =
      inner.top >= Math.max(outer.top, 0) - 1 &&
      inner.bottom <= Math.min(outer.bottom, innerHeight) + 1;
    return isInView ? row.ariaLabel : `${row.ariaLabel} (out of view)`;
  });

/** The name of the control that has the focus. The tree's is "Files". */
export const focused = () =>
  page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");

export const checkedState = (name) => row(name).getAttribute("aria-checked");
export const status = () => page.getByRole("status").textContent();
export const search = (query) => page.getByRole("searchbox").fill(query);
export const check = (name) => row(name).locator(".box").click();
export const toggle = (name) => row(name).locator(".twisty").click();
export const pauseTyping = () => page.evaluate("window.keyTime += 1000");

export async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses Tab until the tree has the focus. */
export async function tabToTree() {
  for (let stop = 0; stop < 10; stop++) {
    await press("Tab");
    if (await tree().evaluate((tree) => tree.matches(":focus"))) return;
  }
  throw new Error("Tab does not reach the tree.");
}

/** Types over the name that is being edited. */
export async function enterName(name) {
  await nameField().waitFor();
  await page.keyboard.type(name);
  await press("Enter");
}

export const drag = (name, onto, y) =>
  row(name).dragTo(row(onto), { targetPosition: { x: 200, y } });
