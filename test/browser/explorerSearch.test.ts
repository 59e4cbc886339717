import { describe, expect, test } from "vitest";
import {
  active,
  enterName,
  outline,
  page,
  press,
  row,
  search,
  shows,
  START,
} from "./explorerPage.js";

const type = (text) => page.getByRole("searchbox").pressSequentially(text);
const backspace = (count) => press(...Array(count).fill("Backspace"));
const WITH_HOOKS = START.replace(".hooks", ".hooks ..useFocus.ts ..useMenu.ts");

describe("the highlighted match stays", () => {
  test.each([
    ["at once", () => search("")],
    ["by Escape", () => press("Escape")],
    ["letter by letter", () => backspace(7)],
  ])("when the search is cleared %s", async (_, clear) => {
    await row("README.md").click();
    await type("useMenu");
    await shows(active).toBe("useMenu.ts");
    await clear();
    await shows(outline).toBe(WITH_HOOKS);
    expect(await active()).toBe("useMenu.ts");
  });

  test("when it was found by taking back a typo", async () => {
    await search("dialogx");
    await backspace(1);
    await shows(active).toBe("Dialog.tsx");
    await search("");
    await shows(outline).toContain("README.md");
    expect(await active()).toBe("Dialog.tsx");
  });

  test("when it was renamed to what the search does not match", async () => {
    await search("dialog");
    await press("F2");
    await enterName("x");
    await search("dia");
    await shows(active).toBe("x");
  });

  test("in view among 100,000 items", async () => {
    await page.getByRole("switch").check();
    await search("file-99999");
    await search("");
    await shows(outline).toContain("file-99998.txt");
    await shows(active).toBe("file-99999.txt");
  });
});

test("a search highlights a match, not the active folder above it", async () => {
  await row("src").click();
  await search("dialog");
  await shows(active).toBe("Dialog.tsx");
});

test("a search that finds nothing leaves the active entry as it was", async () => {
  await row("index.ts").click();
  await search("zzz");
  await search("");
  await shows(active).toBe("index.ts");
});

test("the matches that typing passes through open no folders", async () => {
  await type("dia");
  await shows(active).toBe("Dialog.tsx");
  await search("readme");
  await search("");
  await shows(outline).toBe(START);
});
