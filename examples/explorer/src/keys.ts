import type { CheckState, ItemRow } from "treewright";
import type { Entry } from "./files";
import type { Action } from "./state";

/** What a key does on the row at `at`, after the ARIA tree pattern. Undefined for other keys. */
export function actionsForKey(
  key: string,
  rows: ItemRow<Entry>[],
  at: number,
  isOpen: (entry: Entry) => boolean,
  checkStates: Map<number, CheckState>,
): Action[] | undefined {
  const goTo = (entry?: Entry | null): Action[] =>
    entry ? [{ type: "activate", id: entry.id }] : [];
  if (!rows[at]) return undefined;
  const { item, parent, hasChildren } = rows[at];
  const { id } = item;
  switch (key) {
    case "ArrowDown":
      return goTo(rows[at + 1]?.item);
    case "ArrowUp":
      return goTo(rows[at - 1]?.item);
    case "Home":
      return goTo(rows[0]?.item);
    case "End":
      return goTo(rows.at(-1)?.item);
    case "ArrowRight":
      if (!hasChildren) return [];
      return isOpen(item) ? goTo(rows[at + 1]?.item) : [{ type: "toggle", id }];
    case "ArrowLeft":
      return hasChildren && isOpen(item) ? [{ type: "toggle", id }] : goTo(parent);
    case " ":
      return [{ type: "check", id, on: checkStates.get(id) !== true }];
    case "Enter":
    case "F2":
      return [{ type: "startRename", id }];
    case "Delete":
      return [...goTo(rows[at - 1]?.item), { type: "remove", id }];
  }
}
