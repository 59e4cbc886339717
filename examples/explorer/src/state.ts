import { moveItem, pathToItem, type Place, removeItem, setChecked, updateItem } from "treewright";
import type { Entry } from "./files";

/** Where a dragged entry would land: beside or in the entry `id`, or at the top level for null. */
export type Target = { side: "before" | "after" | "parent"; id: number | null };

export interface State {
  files: Entry[];
  /** Earlier versions share all that an edit left alone, so undo is just a list of them. */
  past: Entry[][];
  checked: ReadonlySet<number>;
  query: string;
  opened: ReadonlySet<number>;
  /** A search opens every folder, except these. */
  closedInSearch: ReadonlySet<number>;
  activeId: number | null;
  renamingId: number | null;
  draggedId: number | null;
  target: Target | null;
}

export type Action =
  | { type: "load"; files: Entry[] }
  | { type: "search"; query: string }
  | { type: "activate" | "toggle" | "startRename" | "remove" | "startDrag"; id: number }
  | { type: "check"; id: number; on: boolean }
  | { type: "rename"; id: number; name: string }
  | { type: "dragOver"; target: Target | null }
  | { type: "drop" | "endDrag" | "undo" };

export function initialState(files: Entry[]): State {
  return {
    files,
    past: [],
    checked: new Set(),
    query: "",
    opened: new Set(files.map((root) => root.id)),
    closedInSearch: new Set(),
    activeId: null,
    renamingId: null,
    draggedId: null,
    target: null,
  };
}

export function reducer(state: State, action: Action): State {
  const { files, past, draggedId, target } = state;
  switch (action.type) {
    case "load":
      return initialState(action.files);
    case "search":
      return { ...state, query: action.query, closedInSearch: new Set() };
    case "activate":
      return { ...state, activeId: action.id };
    case "toggle":
      return state.query
        ? { ...state, closedInSearch: toggled(state.closedInSearch, action.id) }
        : { ...state, opened: toggled(state.opened, action.id) };
    case "check":
      return { ...state, checked: setChecked(files, state.checked, action.id, action.on) };
    case "startRename":
      return { ...state, renamingId: action.id };
    case "rename": {
      const name = action.name.trim();
      const rename = (entry: Entry): Entry =>
        name && name !== entry.name ? { ...entry, name } : entry;
      return edited({ ...state, renamingId: null }, updateItem(files, action.id, rename));
    }
    case "remove":
      return edited(state, removeItem(files, action.id));
    case "startDrag":
      return { ...state, draggedId: action.id, activeId: action.id };
    case "dragOver": {
      const next = action.target;
      if (draggedId === null || (next?.id === target?.id && next?.side === target?.side))
        return state;
      const isInside = pathToItem(files, (entry) => entry.id === next?.id)?.some(
        ({ id }) => id === draggedId,
      );
      return { ...state, target: isInside ? null : next };
    }
    case "drop": {
      if (draggedId === null || !target) return state;
      const place = { [target.side]: target.id } as Place<number>;
      const opened = new Set(state.opened);
      if (target.side === "parent" && target.id !== null) opened.add(target.id);
      return edited(
        { ...state, opened, draggedId: null, target: null },
        moveItem(files, draggedId, place),
      );
    }
    case "endDrag":
      return { ...state, draggedId: null, target: null };
    case "undo":
      return { ...state, files: past.at(-1) ?? files, past: past.slice(0, -1) };
  }
}

/** An edit that changes nothing gives the same array back, and so makes no step to undo. */
function edited(state: State, files: Entry[]): State {
  return files === state.files ? state : { ...state, files, past: [...state.past, state.files] };
}

function toggled(ids: ReadonlySet<number>, id: number): Set<number> {
  const result = new Set(ids);
  if (!result.delete(id)) result.add(id);
  return result;
}
