// Drives examples/explorer on Vite's development server, where StrictMode runs everything twice.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import axe from "axe-core";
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
  // Each test leaves the page in another state.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  await page.close();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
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

const checkedState = (name) => row(name).getAttribute("aria-checked");
const search = (query) => page.getByRole("searchbox").fill(query);

test("a file found by a search stays the active row, and Delete takes no other", async () => {
  await search("useFocus");
  await row("useFocus.ts").click();
  await search("");
  await shows(active).toBe("useFocus.ts");
  await press("Tab", "Tab", "Delete");
  const afterDelete = START.replace(".hooks", ".hooks ..useMenu.ts");
  await shows(outline).toBe(afterDelete);
  await search("readme");
  await page.getByRole("tree").press("Delete");
  await search("");
  await shows(outline).toBe(afterDelete);
});

test("the active row outlasts scrolling, with the name being typed", async () => {
  const scrollAway = async () => {
    await page.getByRole("tree").evaluate((tree) => tree.scrollTo(0, 9000));
    await row("folder-1").waitFor({ state: "detached" });
  };
  const scrollTop = () => page.getByRole("tree").evaluate((tree) => tree.scrollTop);
  await page.getByRole("switch").check();
  await row("folder-22").click();
  await scrollAway();
  expect(await active()).toBe("folder-22");
  await press("Space");
  await shows(scrollTop).toBeLessThan(90);
  expect(await checkedState("folder-22")).toBe("true");
  await press("Home", "ArrowDown", "F2", "a", "b");
  await scrollAway();
  await press("c", "Enter");
  await shows(active).toBe("abc");
});

test("checking a folder during a search checks the files on show", async () => {
  await search("menu");
  await row("src").locator(".box").click();
  await page.getByText("2 of 15 checked").waitFor();
  expect(await Promise.all(["src", "Menu.tsx"].map(checkedState))).toEqual(["mixed", "true"]);
  await press("Space");
  await page.getByText("0 of 15 checked").waitFor();
});

test("Undo restores the checks, and keeps the focus", async () => {
  await row("docs").locator(".box").click();
  await row("menus.md").locator(".box").click();
  await undo().focus();
  await press("Enter");
  await shows(() => checkedState("docs")).toBe("true");
  await press("Enter");
  await shows(() => checkedState("docs")).toBe("false");
  expect(await undo().isDisabled()).toBe(true);
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Undo");
});

test("typing goes to a row", async () => {
  await page.getByRole("tree").focus();
  await press("r", "e");
  await shows(active).toBe("README.md");
  await page.waitForTimeout(800);
  await press("h");
  await shows(active).toBe("hooks");
});

test("Alt and the arrows move an entry", async () => {
  await row("package.json").click();
  await press("Alt+ArrowRight");
  await shows(outline).toMatch(/uploads \.package\.json README\.md$/);
  await press("Alt+ArrowLeft", "Alt+ArrowDown");
  await shows(outline).toMatch(/uploads README\.md package\.json$/);
  await press("Alt+ArrowUp");
  await shows(outline).toBe(START);
  expect(await active()).toBe("package.json");
});

test("in forced colours, the mixed state and the switch can be seen", async () => {
  await page.emulateMedia({ forcedColors: "active" });
  const looksBlank = async (locator) => {
    const clip = await locator.boundingBox();
    const seen = await page.screenshot({ clip });
    return seen.equals(
      await page.screenshot({
        clip,
        style: "input, .box { visibility: hidden; transition: none !important }",
      }),
    );
  };
  await row("hooks").locator(".box").click();
  await shows(() => checkedState("src")).toBe("mixed");
  expect(await looksBlank(row("src").locator(".box"))).toBe(false);
  expect(await looksBlank(page.getByRole("switch"))).toBe(false);
});

test("at 320 px a rename does not scroll the tree sideways", async () => {
  await page.setViewportSize({ width: 320, height: 600 });
  await row("components").locator(".twisty").click();
  await row("Dialog.tsx").locator(".name").dblclick();
  await page.getByLabel("Name", { exact: true }).waitFor();
  const overflow = (tree) => tree.scrollWidth - tree.clientWidth;
  expect(await page.getByRole("tree").evaluate(overflow)).toBe(0);
});
