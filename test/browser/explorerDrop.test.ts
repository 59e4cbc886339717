import { expect, test } from "vitest";
import {
  button,
  DOCS,
  drag,
  outline,
  page,
  row,
  search,
  shows,
  START,
  toggle,
} from "./explorerPage.js";

/** The top left corner of the drop line, in the page. */
const dropLine = () =>
  page.locator("[data-side], [data-target] > div").evaluate((element) => {
    const { x, y } = element.getBoundingClientRect();
    const { left, top } = getComputedStyle(element, "::after");
    return { x: x + parseFloat(left), y: y + parseFloat(top) };
  });

test.each([
  ["above a root", "src", 3, 0, `${DOCS} README.md src`],
  ["below a folder's last entry", "menus.md", 27, 30, `${DOCS} .README.md src`],
  ["below a closed folder", "components", 27, 30, ".components .README.md .hooks"],
  ["below an empty folder", "uploads", 27, 30, "uploads README.md package.json"],
  ["below an open folder", "src", 27, 30, "src .README.md .components"],
  ["below an open folder in another", "hooks", 27, 30, ".hooks ..README.md ..useFocus.ts"],
  ["above a deep entry", "useMenu.ts", 3, 0, "..useFocus.ts ..README.md ..useMenu.ts"],
  ["below the rows", "README.md", 90, 30, "package.json README.md"],
])(
  "the line %s shows the gap and the level of the drop",
  async (_, name, pointerY, gapY, result) => {
    await toggle("hooks");
    const { x, y } = await row(name).boundingBox();
    await row("README.md").hover();
    await page.mouse.down();
    for (const right of [250, 200]) await page.mouse.move(x + right, y + pointerY, { steps: 3 });
    await shows(async () => Math.abs((await dropLine()).y - y - gapY)).toBeLessThanOrEqual(2);
    const line = await dropLine();
    await page.mouse.up();
    await shows(outline).toContain(result);
    expect(line.x).toBe((await row("README.md").locator(".box").boundingBox()).x);
  },
);

test("a drop on the middle of an open folder goes last in it", async () => {
  await drag("README.md", "docs", 15);
  await shows(outline).toContain(`${DOCS} .README.md src`);
});

test("a folder's own entry goes first in it, and one that is first makes no step to undo", async () => {
  await drag("getting-started.md", "docs", 27);
  await drag("docs", "docs", 27);
  expect([await outline(), await button("Undo").isDisabled()]).toEqual([START, true]);
  await drag("menus.md", "docs", 27);
  await shows(outline).toContain("docs .menus.md .getting-started.md src");
});

test("during a search, a drop under a folder's row goes before its hidden entries too", async () => {
  await search("me");
  await drag("README.md", "docs", 27);
  await search("");
  await shows(outline).toContain("docs .README.md .getting-started.md .menus.md src");
});
