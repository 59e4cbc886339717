import { describe, expect, test } from "vitest";
import {
  active,
  button,
  checkedState,
  DOCS,
  drag,
  enterName,
  nameField,
  outline,
  page,
  pauseTyping,
  press,
  row,
  search,
  shows,
  START,
  status,
  tabToTree,
  toggle,
  tree,
} from "./explorerPage.js";

test("expands and collapses, with the ARIA tree roles", async () => {
  expect(await outline()).toBe(START);
  await toggle("hooks");
  await toggle("docs");
  await shows(outline).toBe(
    "docs src .components .hooks ..useFocus.ts ..useMenu.ts .index.ts uploads package.json README.md",
  );
  const aria = (row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded];
  expect(await row("hooks").evaluate(aria)).toEqual(["2", "2", "3", "true"]);
  expect(await row("README.md").evaluate(aria)).toEqual(["1", "5", "5", null]);
});

test("a rename re-renders only the rows on its path", async () => {
  await toggle("components");
  await row("Dialog.tsx").locator(".name").dblclick();
  await nameField().fill("Modal.tsx");
  await page.evaluate("window.rendered = []");
  await press("Enter");
  await row("Modal.tsx").waitFor();
  // Each twice, which shows that StrictMode is on.
  expect(await page.evaluate("window.rendered")).toEqual(
    ["src", "components", "Modal.tsx"].flatMap((name) => [name, name]),
  );
  expect(await page.getByRole("treeitem").count()).toBe(13);
  await button("Undo").click();
  await row("Dialog.tsx").waitFor();
  expect(await button("Undo").isDisabled()).toBe(true);
});

test("Escape leaves the name, and nothing to undo", async () => {
  await row("uploads").click();
  await press("F2", "x", "Escape");
  await shows(() => nameField().count()).toBe(0);
  expect([await outline(), await button("Undo").isDisabled()]).toEqual([START, true]);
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
  await search("MENU");
  await shows(outline).toBe("docs .menus.md src .components ..Menu.tsx .hooks ..useMenu.ts");
  await search("zzz");
  await page.getByText("Nothing matches").waitFor();
  await search("");
  await shows(outline).toBe(START);
});

test("drags into folders and among the roots, never into itself, and undoes each", async () => {
  await drag("src", "hooks", 15);
  expect([await outline(), await button("Undo").isDisabled()]).toEqual([START, true]);
  await drag("README.md", "docs", 3);
  await drag("package.json", "uploads", 15);
  await drag("hooks", "uploads", 3);
  await shows(outline).toBe(
    `README.md ${DOCS} src .components .index.ts hooks uploads .package.json`,
  );
  await row("index.ts").dragTo(tree(), { targetPosition: { x: 200, y: 450 } });
  await shows(outline).toMatch(/\.package\.json index\.ts$/);
  for (let step = 0; step < 4; step++) await button("Undo").click();
  await shows(outline).toBe(START);
});

test("the arrow keys move, open and close", async () => {
  await tree().focus();
  for (const [keys, name] of [
    [["ArrowDown", "ArrowDown", "ArrowDown"], "src"],
    [["ArrowRight", "ArrowRight", "ArrowRight"], "Button.tsx"],
    [["ArrowLeft", "ArrowLeft", "ArrowDown"], "hooks"],
    [["End", "ArrowUp", "Delete"], "README.md"],
    [["Control+z"], "package.json"],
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
  await search("f");
  await tree().focus();
  await press("End");
  await shows(active).toBe("file-8420.txt");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(50);
});

test("a file found by a search stays the active row, and Delete takes no other", async () => {
  await search("useFocus");
  await row("useFocus.ts").click();
  await search("");
  await shows(active).toBe("useFocus.ts");
  await tabToTree();
  await press("Delete");
  await shows(outline).toBe(START.replace(".hooks", ".hooks ..useMenu.ts"));
});

test("the active row outlasts scrolling, with the name being typed", async () => {
  const scrollAway = async () => {
    await tree().evaluate((tree) => tree.scrollTo(0, 9000));
    await row("folder-1").waitFor({ state: "detached" });
  };
  const scrollTop = () => tree().evaluate((tree) => tree.scrollTop);
  await page.getByRole("switch").check();
  await row("folder-22").click();
  await scrollAway();
  expect(await active()).toBe("folder-22 (out of view)");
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
  await button("Undo").focus();
  await press("Enter");
  await shows(() => checkedState("docs")).toBe("true");
  await press("Enter");
  await shows(() => checkedState("docs")).toBe("false");
  expect(await button("Undo").isDisabled()).toBe(true);
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Undo");
});

test("typing goes to a row", async () => {
  await tree().focus();
  await press("r", "e");
  await shows(active).toBe("README.md");
  await pauseTyping();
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
  await toggle("components");
  await row("Dialog.tsx").locator(".name").dblclick();
  await nameField().waitFor();
  const overflow = (tree) => tree.scrollWidth - tree.clientWidth;
  expect(await tree().evaluate(overflow)).toBe(0);
});

test("during a search, Alt and the arrows move an entry past its neighbour on show", async () => {
  await search("md");
  await row("README.md").click();
  await press("Alt+ArrowUp");
  await search("");
  await shows(outline).toBe(`README.md ${START.replace(" README.md", "")}`);
});

describe("a row on show is active", () => {
  test("when a search hides the one that was, and Space and F2 work on it", async () => {
    await row("index.ts").click();
    await search("dialog");
    await tabToTree();
    await shows(active).toBe("Dialog.tsx");
    await press("Space");
    await shows(() => checkedState("Dialog.tsx")).toBe("true");
    await press("F2");
    await enterName("Dialogs.tsx");
    await search("");
    await shows(active).toBe("Dialogs.tsx");
  });

  test("after a delete during a search, which may take the folders above off show", async () => {
    await search("menu");
    await row("useMenu.ts").click();
    await press("Delete");
    await shows(active).toBe("Menu.tsx");
    await row("menus.md").click();
    await press("Delete");
    await shows(outline).toBe("src .components ..Menu.tsx");
    await shows(active).toBe("Menu.tsx");
  });

  test("after a rename to a name that the search does not match", async () => {
    await search("menu");
    await row("Menu.tsx").click();
    await press("F2");
    await enterName("List.tsx");
    await shows(active).toBe("List.tsx");
    await search("menus");
    await shows(outline).toBe("docs .menus.md");
  });

  test("after a move out of the folder that the search matched", async () => {
    await search("hooks");
    await row("useFocus.ts").click();
    await press("Alt+ArrowLeft");
    await shows(outline).toBe("src .hooks ..useMenu.ts .useFocus.ts");
    await shows(active).toBe("useFocus.ts");
  });

  test("after its folder is closed, and after the first row is deleted", async () => {
    await row("menus.md").click();
    await toggle("docs");
    await shows(active).toBe("docs");
    await press("Delete");
    await shows(active).toBe("src");
  });

  test("and is scrolled into view by Tab, and by Undo", async () => {
    const scrollAway = async () => {
      await tree().evaluate((tree) => tree.scrollTo(0, 9000));
      await shows(active).toBe("folder-22 (out of view)");
    };
    await page.getByRole("switch").check();
    await row("folder-22").locator(".box").click();
    await page.getByRole("searchbox").focus();
    await scrollAway();
    await tabToTree();
    await shows(active).toBe("folder-22");
    await scrollAway();
    await button("Undo").click();
    await shows(active).toBe("folder-22");
  });
});

describe("the buttons", () => {
  test("add a file after the active file, and a folder in the active folder", async () => {
    await row("getting-started.md").click();
    await button("New file").click();
    await enterName("faq.md");
    await shows(outline).toMatch(/^docs .getting-started.md .faq.md .menus.md src/);
    await row("hooks").click();
    await button("New folder").press("Enter");
    await enterName("old");
    await button("New file").press("Space");
    await nameField().press("Escape");
    await shows(outline).toContain(".hooks ..old ...New file ..useFocus.ts");
    await shows(active).toBe("New file");
  });

  test("add during a search, even one that matches nothing", async () => {
    // One test ends in the dark scheme, for the accessibility check.
    await page.emulateMedia({ colorScheme: "dark" });
    await search("dialog");
    await button("New file").click();
    await enterName("Tabs.tsx");
    await shows(outline).toBe("src .components ..Dialog.tsx ..Tabs.tsx");
    await search("zzz");
    await button("New folder").click();
    await enterName("build");
    await shows(outline).toBe("build");
    await search("");
    await shows(outline).toMatch(/README.md build$/);
    await shows(active).toBe("build");
  });

  test("delete every entry, and add to the empty tree", async () => {
    for (const name of ["docs", "src", "uploads", "package.json", "README.md"]) {
      await shows(active).toBe(name);
      await button("Delete").click();
    }
    await page.getByText("No files").waitFor();
    expect(await button("Delete").isDisabled()).toBe(true);
    await button("New folder").click();
    await enterName("lib");
    await shows(outline).toBe("lib");
    await press("Delete");
    await button("New file").click();
    await enterName("a.txt");
    await shows(outline).toBe("a.txt");
    // Ends empty, for the accessibility check.
    await press("Delete");
    await shows(outline).toBe("");
  });

  test("add to 100,000 items without taking an id twice", async () => {
    await page.getByRole("switch").check();
    await tree().press("End");
    await button("New file").click();
    await enterName("last.txt");
    await page.getByText("0 of 100,001 checked").waitFor();
    await shows(active).toBe("last.txt");
  });
});

describe("Undo shows what it changes", () => {
  test("in a closed folder", async () => {
    await row("menus.md").click();
    await press("Delete");
    await toggle("docs");
    await button("Undo").click();
    await shows(outline).toBe(START);
    await shows(active).toBe("menus.md");
  });

  test("for a move, a rename and a check too", async () => {
    await row("menus.md").locator(".box").click();
    await press("F2");
    await enterName("lists.md");
    await press("Alt+ArrowLeft");
    for (const name of ["lists.md", "menus.md", "menus.md"]) {
      await toggle("docs");
      await press("Control+z");
      await shows(active).toBe(name);
    }
    expect([await outline(), await checkedState("menus.md")]).toEqual([START, "false"]);
  });

  test("where a search would hide it", async () => {
    await row("menus.md").click();
    await press("Delete");
    await search("readme");
    await button("Undo").click();
    await shows(outline).toBe("docs .menus.md README.md");
    await shows(active).toBe("menus.md");
  });

  test("and so does Redo, until the next edit", async () => {
    await row("menus.md").click();
    await button("New file").click();
    await nameField().press("Escape");
    await press("Control+z");
    await shows(active).toBe("menus.md");
    await toggle("docs");
    await button("Redo").click();
    await shows(active).toBe("New file");
    await button("Delete").click();
    await press("Control+z");
    await shows(active).toBe("New file");
    await press("Control+Shift+Z");
    await shows(active).toBe("menus.md");
    await press("Control+z", "Control+y");
    await shows(outline).toBe(START);
    await press("Control+z");
    await row("src").locator(".box").click();
    await shows(() => button("Redo").isDisabled()).toBe(true);
  });
});

test("a space is part of a name being typed, and checks after a pause, a key or a click", async () => {
  await row("package.json").locator(".name").dblclick();
  await enterName("to be");
  await row("README.md").locator(".name").dblclick();
  await enterName("to Do");
  await press("Home", "t", "o", "Space", "Shift+D");
  await shows(active).toBe("to Do");
  expect(await status()).toBe("0 of 15 checked");
  // Each time, a space could have gone on to a name.
  await press("Home", "t", "o");
  await pauseTyping();
  await press("Space");
  await shows(() => checkedState("to be")).toBe("true");
  await press("Home", "t", "o", "ArrowDown", "Space");
  await shows(() => checkedState("to Do")).toBe("true");
  await press("t", "o");
  await row("uploads").click();
  await press("Space");
  await shows(() => checkedState("uploads")).toBe("true");
});

test.each([
  ["a row", 3.5 * 30],
  ["the space below the rows", 14 * 30],
])("the drop marker on %s goes out when the pointer leaves the tree", async (_, y) => {
  const markers = () => page.locator("[data-side], [data-target]").count();
  const box = await tree().boundingBox();
  const moveTo = (x, y) => page.mouse.move(box.x + x, box.y + y, { steps: 3 });
  await row("README.md").hover();
  await page.mouse.down();
  await moveTo(250, y);
  await moveTo(200, y);
  await shows(markers).toBe(1);
  await moveTo(-40, y);
  await shows(markers).toBe(0);
  await page.mouse.up();
  expect(await outline()).toBe(START);
});

test("the keys that scroll move the active row: by a page, or to either end", async () => {
  await page.getByRole("switch").check();
  // Ten rows are in view, and a page keeps one of them.
  await page.addStyleTag({ content: "[role=tree] { flex: 0 0 300px }" });
  await tree().focus();
  for (const [key, name] of [
    ["PageDown", "folder-29"],
    ["PageDown", "folder-38"],
    ["ArrowUp", "folder-37"],
    ["PageUp", "folder-28"],
    ["PageUp", "folder-1"],
    ["Control+End", "folder-420"],
    ["ArrowUp", "folder-419"],
    ["PageDown", "folder-420"],
    ["Control+Home", "folder-1"],
  ]) {
    await press(key);
    await shows(active).toBe(name);
  }
});

describe("at 320 by 256 px", () => {
  test("the tree shows four rows, and the active one among them", async () => {
    await page.setViewportSize({ width: 320, height: 256 });
    const { y, height } = await tree().boundingBox();
    expect(Math.min(height, 256 - y)).toBeGreaterThanOrEqual(4 * 30);
    await tree().press("End");
    await shows(active).toBe("README.md");
  });

  test("no hint or control overlaps another, or is cut off", async () => {
    await page.setViewportSize({ width: 320, height: 256 });
    const faults = await page.locator("main").evaluate((main) => {
      const parts = [...main.querySelectorAll("h1, input, button, [role=tree], output, kbd")];
      const frame = main.getBoundingClientRect();
      return parts.flatMap((part, at) => {
        const a = part.getBoundingClientRect();
        const overlaps = parts.slice(at + 1).some((other) => {
          const b = other.getBoundingClientRect();
          return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        });
        const isCutOff = a.right > Math.min(frame.right, innerWidth) || a.bottom > frame.bottom;
        return overlaps || isCutOff ? [part.outerHTML] : [];
      });
    });
    expect(faults).toEqual([]);
  });
});
