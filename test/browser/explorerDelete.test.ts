import { describe, expect, test } from "vitest";
import {
  active,
  button,
  enterName,
  outline,
  page,
  press,
  row,
  search,
  shows,
  START,
  status,
  toggle,
} from "./explorerPage.js";

describe("Delete goes on", () => {
  test("to the next sibling, so that a second one spares the folder", async () => {
    await toggle("components");
    await row("Button.tsx").click();
    await press("Delete", "Delete");
    await shows(outline).toContain(".components ..Menu.tsx .hooks");
    await shows(active).toBe("Menu.tsx");
  });

  test("to the previous sibling after the last, not to a row inside it", async () => {
    await toggle("hooks");
    await row("index.ts").click();
    await press("Delete");
    await shows(active).toBe("hooks");
  });

  test("to the folder only once it is empty", async () => {
    await row("getting-started.md").click();
    await press("Delete");
    await shows(active).toBe("menus.md");
    await press("Delete");
    await shows(active).toBe("docs");
  });

  test("from match to match in a search, never to a folder with hidden files", async () => {
    await search("menu");
    await row("Menu.tsx").click();
    await press("Delete");
    await shows(active).toBe("useMenu.ts");
    await press("Delete");
    await shows(active).toBe("menus.md");
    await press("Delete", "Delete");
    await search("");
    await shows(status).toBe("Deleted “menus.md” (1 entry). 0 of 12 checked");
  });

  test("within a folder that the search matches", async () => {
    await search("hooks");
    await row("useFocus.ts").click();
    await press("Delete");
    await shows(active).toBe("useMenu.ts");
    await press("Delete");
    await shows(active).toBe("hooks");
  });
});

test.each([
  ["Delete in the tree", "Delete", () => row("getting-started.md").click()],
  ["Enter on the Delete button", "Enter", () => button("Delete").focus()],
])("holding %s deletes one entry", async (_, key, focus) => {
  await row("getting-started.md").click();
  await focus();
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
  expect(await outline()).toBe(START.replace(" .getting-started.md", ""));
});

describe("the footer says what was deleted", () => {
  test("until an Undo or the next edit, and again after Redo", async () => {
    const deleted = "Deleted “src” (9 entries). 0 of 6 checked";
    await row("src").click();
    await press("Delete");
    await shows(status).toBe(deleted);
    await press("Control+z");
    await shows(status).toBe("0 of 15 checked");
    await press("Control+y");
    await shows(status).toBe(deleted);
    await press("Space");
    await shows(status).toBe("1 of 6 checked");
  });

  test("and counts the entries that a search hid", async () => {
    await search("dialog");
    await row("components").click();
    await button("Delete").click();
    await shows(status).toBe("Deleted “components” (4 entries). Nothing matches “dialog”");
  });

  test("in full on a phone, however long the name", async () => {
    await page.setViewportSize({ width: 320, height: 600 });
    await row("README.md").click();
    await press("F2");
    await enterName("x".repeat(80));
    await press("Delete");
    await shows(status).toContain("x".repeat(80));
    const overflow = (footer) => footer.scrollWidth - footer.clientWidth;
    expect(await page.locator("footer").evaluate(overflow)).toBe(0);
  });
});
