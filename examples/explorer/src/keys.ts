import { type ItemRow, locateItem, type Place } from "treewright";
import type { Entry } from "./files";
import type { Action } from "./state";
import { isOpen, TOP_LEVEL, type View } from "./view";

/** Where the keyboard is: on `rows[at]`, unless there are no rows or the top level is active. */
export interface Position {
  view: View;
  /** What the search found. */
  roots: Entry[];
  rows: ItemRow<Entry>[];
  at: number;
  /** How many rows PageUp and PageDown pass. */
  page: number;
}

const goTo = (entry?: Entry | null): Action[] =>
  entry ? [{ type: "activate", id: entry.id }] : [];

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The keys that the footer names work all over the page, unless the focused control has a use for them. */
export function isForTree({ target, key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const focused = target as Element;
  if (focused.matches("input:not([role=switch])")) {
    // On Apple's systems, Alt and an arrow move the caret. Elsewhere, Alt+Left would leave the page.
    if (altKey) return !IS_APPLE;
    return focused.matches("[type=search]") && (key === "F2" || key === "Escape");
  }
  if (focused.matches("[role=tree]") || altKey || ctrlKey || metaKey) return true;
  if (key === " ") return !focused.matches("button, input");
  return ["F2", "Delete", "Escape"].includes(key);
}

/** What Ctrl or Command does with a key. Undefined for other keys. */
export function actionsForShortcut(event: KeyboardEvent): Action[] | undefined {
  const key = event.key.toLowerCase();
  if (key === "z") return [{ type: event.shiftKey ? "redo" : "undo" }];
  return key === "y" ? [{ type: "redo" }] : undefined;
}

/** What a key does, after the ARIA tree pattern. Undefined for other keys. */
export function actionsForKey(
  { key, repeat }: KeyboardEvent,
  { view, rows, at, page }: Position,
): Action[] | undefined {
  const goBy = (steps: number): Action[] =>
    goTo(rows[Math.max(0, Math.min(at + steps, rows.length - 1))]?.item);
  switch (key) {
    case "ArrowDown":
      return goBy(1);
    case "ArrowUp":
      return goBy(-1);
    case "PageDown":
      return goBy(page);
    case "PageUp":
      return goBy(-page);
    case "End":
      return goBy(Infinity);
    case "Home":
      return goBy(-Infinity);
    case "Escape":
      return [{ type: "activate", id: TOP_LEVEL }];
  }
  if (!rows[at]) return undefined;
  const { item, parent, hasChildren } = rows[at];
  const { id } = item;
  switch (key) {
    case "ArrowRight":
      if (!hasChildren) return [];
      return isOpen(view, item) ? goBy(1) : [{ type: "toggle", id }];
    case "ArrowLeft":
      return hasChildren && isOpen(view, item) ? [{ type: "toggle", id }] : goTo(parent);
    case " ":
      return [{ type: "check", id }];
    case "Enter":
    case "F2":
      return [{ type: "startRename", id }];
    case "Delete":
      // A key that is held a moment too long must not go on to the next entry.
      return repeat ? [] : [{ type: "remove", id }];
  }
}

/** With Alt, the arrows move the entry: among its siblings, out of its folder, or into the one above. */
export function actionsForAltKey(key: string, { roots, rows, at }: Position): Action[] | undefined {
  if (!key.startsWith("Arrow")) return undefined;
  // Taken even with nothing to move, or else the browser would go back and lose every edit.
  if (!rows[at]) return [];
  const { id } = rows[at].item;
  // Located in the search's result, so that its neighbours are those on show.
  const { parent, previousSibling, nextSibling } = locateItem(roots, id)!;
  const places: Record<string, Place<number> | null | undefined> = {
    ArrowUp: previousSibling && { before: previousSibling.id },
    ArrowDown: nextSibling && { after: nextSibling.id },
    ArrowLeft: parent && { after: parent.id },
    ArrowRight: previousSibling?.children && { parent: previousSibling.id },
  };
  const place = places[key];
  return place ? [{ type: "move", id, place }] : [];
}

const startsWith = ({ item }: ItemRow<Entry>, typed: string): boolean =>
  item.name.toLowerCase().startsWith(typed);

/** Whether `key` adds to what was `typed`. A space does only where a name goes on with one. */
export function isTyping(key: string, typed: string, { rows }: Position): boolean {
  if (key !== " ") return key.length === 1;
  return rows.some((row) => startsWith(row, `${typed} `));
}

/** Goes to the next row whose name starts with `typed`. One letter, typed again, goes round them. */
export function actionsForTyping(typed: string, { rows, at }: Position): Action[] {
  const isOneLetter = new Set(typed).size === 1;
  const start = isOneLetter ? typed.charAt(0) : typed;
  const from = isOneLetter ? at + 1 : at;
  const matches = (row: ItemRow<Entry>): boolean => startsWith(row, start);
  return goTo(
    (rows.find((row, index) => index >= from && matches(row)) ?? rows.find(matches))?.item,
  );
}
