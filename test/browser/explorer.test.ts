// Drives examples/explorer on Vite's development server, where StrictMode runs everything twice.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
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

let server, browser, page, complaints;

beforeAll(async () => {
  const { createServer } = await import(createRequire(`${root}/`).resolve("vite"));
  const options = { root, plugins: [noteRenders], logLevel: "warn", server: { host: "127.0.0.1" } };
  server = await (await createServer(options)).listen();
  browser = await launch();
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: { width: 800, height: 700 } });
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(server.resolvedUrls.local[0]);
  await row("src").waitFor();
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const row = (name) => page.getByRole("treeitem", { name, exact: true });
const undo = () => page.getByRole("button", { name: "Undo" });
const shows = (read) => expect.poll(read, { timeout: 20_000 });

/** The visible rows, with a dot for each level below the top. */
const outline = () =>
  page
    .getByRole("treeitem")
    .evaluateAll((rows) =>
      rows.map((row) => ".".repeat(row.ariaLevel - 1) + row.ariaLabel).join(" "),
    );

const active = () =>
  page
    .getByRole("tree")
    .evaluate(
      (tree) =>
        tree.ownerDocument.getElementById(tree.getAttribute("aria-activedescendant"))?.ariaLabel,
    );

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const drag = (name, onto, y) => row(name).dragTo(row(onto), { targetPosition: { x: 200, y } });

const DOCS = "docs .getting-started.md .menus.md";
const START = `${DOCS} src .components .hooks .index.ts uploads package.json README.md`;

test("expands and collapses, with the ARIA tree roles", async () => {
  expect(await outline()).toBe(START);
  await row("hooks").locator(".twisty").click();
  await row("docs").locator(".twisty").click();
  await shows(outline).toBe(
    "docs src .components .hooks ..useFocus.ts ..useMenu.ts .index.ts uploads package.json README.md",
  );
  const aria = (row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded];
  expect(await row("hooks").evaluate(aria)).toEqual(["2", "2", "3", "true"]);
  expect(await row("README.md").evaluate(aria)).toEqual(["1", "5", "5", null]);
});

test("a rename re-renders only the rows on its path", async () => {
  await row("components").locator(".twisty").click();
  await row("Dialog.tsx").locator(".name").dblclick();
  await page.getByLabel("Name", { exact: true }).fill("Modal.tsx");
  await page.evaluate("window.rendered = []");
  await press("Enter");
  await row("Modal.tsx").waitFor();
  // Each twice, which shows that StrictMode is on.
  expect(await page.evaluate("window.rendered")).toEqual(
    ["src", "components", "Modal.tsx"].flatMap((name) => [name, name]),
  );
  expect(await page.getByRole("treeitem").count()).toBe(13);
  await undo().click();
  await row("Dialog.tsx").waitFor();
  expect(await undo().isDisabled()).toBe(true);
});

test("Escape leaves the name, and nothing to undo", async () => {
  await row("uploads").click();
  await press("F2", "x", "Escape");
  await shows(() => page.getByLabel("Name", { exact: true }).count()).toBe(0);
  expect([await outline(), await undo().isDisabled()]).toEqual([START, true]);
});

test("checkboxes have three states", async () => {
  const states = () =>
    Promise.all(["src", "hooks", "index.ts"].map((name) => row(name).getAttribute("aria-checked")));
  await row("hooks").locator(".box").click();
  await shows(states).toEqual(["mixed", "true", "false"]);
  await row("src").locator(".box").click();
  await shows(states).toEqual(["true", "true", "true"]);
  await press("Space");
  await shows(states).toEqual(["false", "false", "false"]);
});

test("a search keeps the ancestors", async () => {
  await page.getByRole("searchbox").fill("MENU");
  await shows(outline).toBe("docs .menus.md src .components ..Menu.tsx .hooks ..useMenu.ts");
  await page.getByRole("searchbox").fill("zzz");
  await page.getByText("Nothing matches").waitFor();
  await page.getByRole("searchbox").fill("");
  await shows(outline).toBe(START);
});

test("drags into folders and among the roots, never into itself, and undoes each", async () => {
  await drag("src", "hooks", 15);
  expect([await outline(), await undo().isDisabled()]).toEqual([START, true]);
  await drag("README.md", "docs", 3);
  await drag("package.json", "uploads", 15);
  await drag("hooks", "uploads", 3);
  await shows(outline).toBe(
    `README.md ${DOCS} src .components .index.ts hooks uploads .package.json`,
  );
  await row("index.ts").dragTo(page.getByRole("tree"), { targetPosition: { x: 200, y: 450 } });
  await shows(outline).toMatch(/\.package\.json index\.ts$/);
  for (let step = 0; step < 4; step++) await undo().click();
  await shows(outline).toBe(START);
});

test("the arrow keys move, open and close", async () => {
  await page.getByRole("tree").focus();
  for (const [keys, name] of [
    [["ArrowDown", "ArrowDown", "ArrowDown"], "src"],
    [["ArrowRight", "ArrowRight", "ArrowRight"], "Button.tsx"],
    [["ArrowLeft", "ArrowLeft", "ArrowDown"], "hooks"],
    [["End", "ArrowUp", "Delete"], "uploads"],
    [["Control+z", "ArrowDown"], "package.json"],
    [["Home"], "docs"],
  ]) {
    await press(...keys);
    await shows(active).toBe(name);
  }
  expect(await outline()).toBe(START);
});

test("100,000 items are virtualised", async () => {
  await page.getByRole("switch").check();
  await row("folder-1").locator(".box").click();
  await page.getByText("8,421 of 100,000 checked").waitFor();
  await page.getByRole("searchbox").fill("f");
  await page.getByRole("tree").focus();
  await press("End");
  await shows(active).toBe("file-8420.txt");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(50);
});
