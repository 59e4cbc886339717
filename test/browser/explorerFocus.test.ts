import { describe, expect, test } from "vitest";
import {
  active,
  button,
  checkedState,
  enterName,
  focused,
  nameField,
  outline,
  page,
  press,
  row,
  search,
  shows,
  START,
  status,
} from "./explorerPage.js";

const searchField = () => page.getByRole("searchbox");
const MOVED_OUT = START.replace(".menus.md", "menus.md");

/** Whether the page keeps the key from the browser. A headless one never goes back on Alt+Left. */
async function takes(key) {
  await page.evaluate("addEventListener('keydown', (event) => (window.lastKey = event), true)");
  await press(key);
  return page.evaluate("lastKey.defaultPrevented");
}

const ON_NOTHING = ["nothing", () => page.getByRole("heading").click()];
const ON_CONTROLS = [
  ["a button", () => button("Redo").focus()],
  ["the switch", () => page.getByRole("switch").focus()],
];
const ON_SEARCH = ["the empty search field", () => searchField().click()];

describe.each([ON_NOTHING, ...ON_CONTROLS, ON_SEARCH])("with the focus on %s", (_, focus) => {
  test("Alt+Left moves the entry, F2 renames it, and Escape goes to the top level", async () => {
    await row("menus.md").click();
    await focus();
    expect(await takes("Alt+ArrowLeft")).toBe(true);
    await shows(outline).toBe(MOVED_OUT);
    await focus();
    await press("F2");
    await enterName("lists.md");
    await shows(active).toBe("lists.md");
    await focus();
    await press("Escape");
    await shows(active).toBeUndefined();
  });
});

test.each([ON_NOTHING, ...ON_CONTROLS])(
  "Delete and Ctrl+Z work with the focus on %s",
  async (_, focus) => {
    await row("menus.md").click();
    await focus();
    await press("Delete");
    await shows(outline).toBe(START.replace(" .menus.md", ""));
    await focus();
    await press("Control+z");
    await shows(outline).toBe(START);
  },
);

test("Space checks on a page that has just opened", async () => {
  await press("Space");
  await shows(() => checkedState("docs")).toBe("true");
});

test("the search field keeps the keys that edit text, and Escape first clears it", async () => {
  await searchField().pressSequentially("x dialog");
  await press("Home", "Delete", "Delete");
  await shows(active).toBe("Dialog.tsx");
  await press("Escape");
  await shows(() => searchField().inputValue()).toBe("");
  expect([await active(), await status()]).toEqual(["Dialog.tsx", "0 of 15 checked"]);
  await press("Escape");
  await shows(active).toBeUndefined();
});

describe("Alt+Left does not leave the page", () => {
  test.each([
    ["at the top level", () => press("Escape")],
    ["when nothing matches", () => search("zzz")],
    [
      "while a question is open",
      () =>
        search("dialog")
          .then(() => row("src").click())
          .then(() => press("Delete")),
    ],
  ])("%s", async (_, prepare) => {
    await prepare();
    expect(await takes("Alt+ArrowLeft")).toBe(true);
    expect(await button("Undo").isDisabled()).toBe(true);
  });

  test("from the name field, whose name it saves", async () => {
    await row("menus.md").click();
    await press("F2", "x");
    expect(await takes("Alt+ArrowLeft")).toBe(true);
    await shows(outline).toBe(MOVED_OUT.replace("menus.md", "x"));
  });
});

test("on a Mac, Alt and the arrows are left to the caret of a text field", async () => {
  await page.addInitScript("Object.defineProperty(navigator, 'userAgent', { value: 'Macintosh' })");
  await page.reload();
  await search("menus");
  expect(await takes("Alt+ArrowLeft")).toBe(false);
  expect(await outline()).toBe("docs .menus.md");
});

test.each(["New file", "New folder"])(
  "a double click on %s adds one, to be named",
  async (label) => {
    await row("README.md").click();
    await button(label).dblclick();
    await enterName("new");
    await shows(outline).toBe(`${START} new`);
  },
);

test("a double click on Undo undoes two edits, and leaves the keys to the tree", async () => {
  await row("package.json").click();
  await press("Delete", "Delete");
  await button("Undo").dblclick();
  await shows(outline).toBe(START);
  expect(await focused()).toBe("Files");
});

test.each([
  ["the switch", () => page.getByRole("switch")],
  ["the switch's label", () => page.getByText("100,000 items")],
])("after a click on %s, Space checks", async (_, control) => {
  await control().click();
  await press("Space");
  await shows(status).toBe("8,421 of 100,000 checked");
});

test("the keyboard flips the switch both ways", async () => {
  await page.getByRole("switch").press("Space");
  await shows(status).toBe("0 of 100,000 checked");
  await press("Space");
  await shows(status).toBe("0 of 15 checked");
});

test("a click on a button saves the name being typed", async () => {
  await row("README.md").click();
  await press("F2", "F2", "x");
  await button("New file").click();
  await nameField().press("Escape");
  await shows(outline).toMatch(/ x New file$/);
});
