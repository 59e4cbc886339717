import { expect, test } from "vitest";
import {
  button,
  check,
  checkedState,
  drag,
  enterName,
  outline,
  press,
  row,
  shows,
  tree,
} from "./explorerPage.js";

async function moveByKeyboard(name, key) {
  await row(name).click();
  await press(key);
}

async function addFile(name) {
  await button("New file").click();
  await enterName(name);
}

test.each([
  ["dragged", "package.json", (name) => drag(name, "uploads", 15)],
  ["moved by keyboard", "package.json", (name) => moveByKeyboard(name, "Alt+ArrowRight")],
  ["added", "New file", addFile],
])("a file that is %s into a checked empty folder stays unchecked", async (_, name, putIn) => {
  const states = () => Promise.all(["uploads", name].map(checkedState));
  await check("uploads");
  await putIn(name);
  await shows(outline).toContain(`uploads .${name}`);
  expect(await states()).toEqual(["false", "false"]);
  await press("Control+z");
  await shows(() => checkedState("uploads")).toBe("true");
  await press("Control+y");
  await shows(states).toEqual(["false", "false"]);
});

test.each([
  ["a move", "Alt+ArrowLeft"],
  ["a delete", "Delete"],
])("a folder that %s empties looks as it did, checked or not", async (_, key) => {
  await moveByKeyboard("package.json", "Alt+ArrowRight");
  await press("Space", key);
  await shows(outline).not.toContain(".package.json");
  expect(await checkedState("uploads")).toBe("true");
  await drag("index.ts", "uploads", 15);
  await shows(outline).toContain("uploads .index.ts");
  await press(key);
  await shows(outline).not.toContain(".index.ts");
  expect(await checkedState("uploads")).toBe("false");
});

test("Space checks straight after typing, if no name goes on with a space", async () => {
  await tree().focus();
  await press("r", "e", "Space");
  await shows(() => checkedState("README.md")).toBe("true");
  await press("h", "Space");
  await shows(() => checkedState("hooks")).toBe("true");
});

test("a second Space checks, if the first was part of a name", async () => {
  await addFile("to do");
  await press("Home", "t", "o", "Space", "Space");
  await shows(() => checkedState("to do")).toBe("true");
});
