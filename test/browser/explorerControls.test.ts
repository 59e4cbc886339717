import { describe, expect, test } from "vitest";
import {
  active,
  button,
  check,
  enterName,
  nameField,
  outline,
  page,
  press,
  row,
  search,
  shows,
  START,
  status,
  tree,
} from "./explorerPage.js";

describe("the top level", () => {
  const clickBelowRows = () => tree().click({ position: { x: 200, y: 400 } });

  test.each([
    ["Escape", () => press("Escape")],
    ["a click below the rows", clickBelowRows],
  ])("takes new entries after %s, though it holds only folders", async (_, chooseTopLevel) => {
    await row("package.json").click();
    await press("Delete", "Delete");
    for (const label of ["New folder", "New file"]) {
      await chooseTopLevel();
      await shows(active).toBeUndefined();
      await button(label).click();
      await press("Enter");
    }
    await shows(outline).toMatch(/ uploads New folder New file$/);
  });

  test("cannot be deleted, renamed or checked, and the arrows or a search leave it", async () => {
    await clickBelowRows();
    await press("Delete", "F2", "Space", "Alt+ArrowDown");
    expect([await outline(), await button("Undo").isDisabled()]).toEqual([START, true]);
    await press("ArrowDown");
    await shows(active).toBe("docs");
    await press("Escape");
    await search("dialog");
    await shows(active).toBe("Dialog.tsx");
  });

  test("of 100,000 items is chosen without scrolling, and shows what is added", async () => {
    await page.getByRole("switch").check();
    await tree().press("End");
    await shows(active).toBe("folder-420");
    const scrollTop = () => tree().evaluate((tree) => tree.scrollTop);
    const atEnd = await scrollTop();
    await press("Escape");
    await shows(active).toBeUndefined();
    expect(await scrollTop()).toBe(atEnd);
    await button("New file").click();
    await enterName("top.txt");
    await shows(active).toBe("top.txt");
    expect(await outline()).toMatch(/ top\.txt$/);
  });
});

test("each side of the switch keeps its edits, its checks and its undo", async () => {
  const flipSwitch = () => page.getByRole("switch").click();
  await row("README.md").click();
  await press("Delete", "Space");
  await flipSwitch();
  await shows(status).toBe("0 of 100,000 checked");
  expect(await button("Undo").isDisabled()).toBe(true);
  await check("folder-1");
  await flipSwitch();
  await shows(status).toBe("1 of 14 checked");
  await button("Undo").click();
  await button("Undo").click();
  await shows(outline).toBe(START);
  await flipSwitch();
  await shows(status).toBe("8,421 of 100,000 checked");
  await button("Undo").click();
  await shows(status).toBe("0 of 100,000 checked");
});

test("dragging selected text out of the name field moves no file", async () => {
  await row("README.md").locator(".name").dblclick();
  await page.evaluate(
    "addEventListener('dragstart', ({ target }) => (window.dragged = target.tagName))",
  );
  await nameField().dragTo(row("uploads"), { sourcePosition: { x: 20, y: 10 }, steps: 5 });
  expect(await page.evaluate("window.dragged")).toBe("INPUT");
  await row("docs").click();
  expect([await outline(), await button("Undo").isDisabled()]).toEqual([START, true]);
});

test("a search ignores the spaces around it, but not those inside", async () => {
  await button("New file").click();
  await enterName("to do");
  await page.getByRole("searchbox").pressSequentially(" to do ");
  await shows(outline).toBe("docs .to do");
  expect(await page.getByRole("searchbox").inputValue()).toBe(" to do ");
  await search(" ");
  await shows(outline).toBe(START.replace("docs", "docs .to do"));
});

test("on a phone, a button renames the active entry, and is disabled without one", async () => {
  await page.setViewportSize({ width: 320, height: 600 });
  await row("menus.md").click();
  await button("Rename").click();
  await enterName("lists.md");
  await shows(outline).toBe(START.replace("menus.md", "lists.md"));
  await search("zzz");
  await shows(() => button("Rename").isDisabled()).toBe(true);
});
