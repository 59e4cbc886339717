import type { ItemRow, Place } from "treewright";
import type { Entry } from "./files";
import type { Action } from "./state";

/** What is on show. `at` is the active row, or -1 if a search hides it. */
export interface View {
  roots: Entry[];
  rows: ItemRow<Entry>[];
  at: number;
  isOpen: (entry: Entry) => boolean;
}

const goTo = (entry?: Entry | null): Action[] =>
  entry ? [{ type: "activate", id: entry.id }] : [];

/** What a key does, after the ARIA tree pattern. Undefined for other keys. */
export function actionsForKey(
  key: string,
  { roots, rows, at, isOpen }: View,
): Action[] | undefined {
  switch (key) {
    case "ArrowDown":
      return goTo(rows[at + 1]?.item);
    case "ArrowUp":
      return goTo(rows[at - 1]?.item);
    case "Home":
      return goTo(rows[0]?.item);
    case "End":
      return goTo(rows.at(-1)?.item);
  }
  if (!rows[at]) return undefined;
  const { item, parent, hasChildren } = rows[at];
  const { id } = item;
  switch (key) {
    case "ArrowRight":
      if (!hasChildren) return [];
      return isOpen(item) ? goTo(rows[at + 1]?.item) : [{ type: "toggle", id }];
    case "ArrowLeft":
      return hasChildren && isOpen(item) ? [{ type: "toggle", id }] : goTo(parent);
    case " ":
      return [{ type: "check", id }];
    case "Enter":
    case "F2":
      return [...goTo(item), { type: "startRename", id }];
    case "Delete":
      return [...goTo(rows[at - 1]?.item ?? roots[1]), { type: "remove", id }];
  }
}

/** With Alt, the arrows move the entry: among its siblings, out of its folder, or into the one above. */
export function actionsForAltKey(key: string, { roots, rows, at }: View): Action[] | undefined {
  if (!rows[at] || !key.startsWith("Arrow")) return undefined;
  const { item, parent, index } = rows[at];
  const { [index - 1]: previous, [index + 1]: next } = parent?.children ?? roots;
  const places: Record<string, Place<number> | null | undefined> = {
    ArrowUp: previous && { before: previous.id },
    ArrowDown: next && { after: next.id },
    ArrowLeft: parent && { after: parent.id },
    ArrowRight: previous?.children && { parent: previous.id },
  };
  const place = places[key];
  return place ? [...goTo(item), { type: "move", id: item.id, place }] : [];
}

/** Goes to the next row whose name starts with `typed`. One letter, typed again, goes round them. */
export function actionsForTyping(typed: string, { rows, at }: View): Action[] {
  const isOneLetter = new Set(typed).size === 1;
  const start = isOneLetter ? typed.charAt(0) : typed;
  const from = isOneLetter ? at + 1 : at;
  const matches = ({ item }: ItemRow<Entry>): boolean => item.name.toLowerCase().startsWith(start);
  return goTo(
    (rows.find((row, index) => index >= from && matches(row)) ?? rows.find(matches))?.item,
  );
}
