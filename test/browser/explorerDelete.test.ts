import { describe, expect, test } from "vitest";
import {
  active,
  button,
  checkedState,
  enterName,
  focused,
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

test.each([2, 3])("%i quick clicks on Delete delete one entry", async (clickCount) => {
  await row("getting-started.md").click();
  await button("Delete").click({ clickCount });
  expect(await outline()).toBe(START.replace(" .getting-started.md", ""));
});

test("after a click on Delete, Space checks the next entry", async () => {
  await row("getting-started.md").click();
  await button("Delete").click();
  await press("Space");
  await shows(() => checkedState("menus.md")).toBe("true");
  expect(await outline()).toBe(START.replace(" .getting-started.md", ""));
});

describe("deleting a folder during a search", () => {
  const question = () => page.getByRole("alertdialog").getByRole("paragraph").allTextContents();
  const ABOUT_SRC = ["Delete “src”? It also holds 6 entries that the search hides."];

  async function chooseSrc() {
    await search("dialog");
    await row("src").click();
  }

  test.each([
    ["the key", () => press("Delete")],
    ["the button", () => button("Delete").click()],
    ["a double click", () => button("Delete").dblclick()],
    [
      "a held Enter",
      async () => {
        await button("Delete").focus();
        for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down("Enter");
        await page.keyboard.up("Enter");
      },
    ],
  ])("by %s first says how many entries are hidden", async (_, remove) => {
    await chooseSrc();
    await remove();
    await shows(question).toEqual(ABOUT_SRC);
    expect([await status(), await focused()]).toEqual(["0 of 15 checked", "Cancel"]);
  });

  test.each([
    ["Escape", () => press("Escape")],
    ["Enter", () => press("Enter")],
    ["Cancel", () => button("Cancel").click()],
  ])("is called off by %s, and no key edits meanwhile", async (_, cancel) => {
    await chooseSrc();
    await press("Delete", "Delete", "Alt+ArrowUp", "F2");
    await cancel();
    await shows(question).toEqual([]);
    expect([await active(), await focused()]).toEqual(["src", "Files"]);
    expect(await button("Undo").isDisabled()).toBe(true);
    await press("Delete");
    await shows(question).toEqual(ABOUT_SRC);
  });

  test("goes ahead on a yes, as one step to undo", async () => {
    await search("menu");
    await row("docs").click();
    await press("Delete");
    await shows(question).toEqual(["Delete “docs”? It also holds 1 entry that the search hides."]);
    await button("Delete all").dblclick();
    await shows(status).toBe("Deleted “docs” (3 entries). 0 of 12 checked");
    expect([await active(), await focused()]).toEqual(["Menu.tsx", "Files"]);
    await press("Control+z");
    await search("");
    await shows(status).toBe("0 of 15 checked");
  });

  test("asks nothing if the search hides none of it, though it is closed", async () => {
    await search("hooks");
    await toggle("hooks");
    await press("Delete");
    await shows(status).toContain("Deleted “hooks” (3 entries)");
  });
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
    await button("Delete all").click();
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
