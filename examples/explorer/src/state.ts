import {
  filterItems,
  flattenItems,
  moveItem,
  pathToItem,
  type Place,
  removeItem,
  setChecked,
  updateItem,
} from "treewright";
import type { Entry } from "./files";

/** Where a dragged entry would land: beside or in the entry `id`, or at the top level for null. */
export type Target = { side: "before" | "after" | "parent"; id: number | null };

/** What Undo brings back. */
interface Version {
  files: Entry[];
  checked: ReadonlySet<number>;
}

export interface State extends Version {
  /** Earlier versions share all that an edit left alone, so undo is just a list of them. */
  past: Version[];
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
  | { type: "activate" | "toggle" | "check" | "startRename" | "remove" | "startDrag"; id: number }
  | { type: "move"; id: number; place: Place<number> }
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
      return revealed({ ...state, query: action.query, closedInSearch: new Set() });
    case "activate":
      return { ...state, activeId: action.id };
    case "toggle":
      return state.query
        ? { ...state, closedInSearch: toggled(state.closedInSearch, action.id) }
        : { ...state, opened: toggled(state.opened, action.id) };
    case "check": {
      const shown = new Set(flattenItems(search(files, state.query)).map(({ item }) => item.id));
      const disabled = ({ id }: Entry): boolean => !shown.has(id);
      const checked = setChecked(files, state.checked, action.id, "toggle", { disabled });
      return edited(state, files, checked);
    }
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
    case "move":
      return revealed(edited(state, moveItem(files, action.id, action.place)));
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
      const dropped = { ...state, draggedId: null, target: null };
      return reducer(dropped, { type: "move", id: draggedId, place });
    }
    case "endDrag":
      return { ...state, draggedId: null, target: null };
    case "undo":
      return revealed({ ...state, ...past.at(-1), past: past.slice(0, -1) });
  }
}

/** The entries whose names hold the query, with their folders and their contents. */
export function search(files: Entry[], query: string): Entry[] {
  const matches = ({ name }: Entry): boolean => name.toLowerCase().includes(query.toLowerCase());
  return filterItems(files, matches, { keepDescendants: true });
}

/** An edit that changes nothing gives the same array back, and so makes no step to undo. */
function edited(state: State, files: Entry[], checked = state.checked): State {
  if (files === state.files && checked === state.checked) return state;
  const past = [...state.past, { files: state.files, checked: state.checked }];
  return { ...state, files, checked, past };
}

/** Opens the folders above the active entry. */
function revealed(state: State): State {
  const path = pathToItem(state.files, ({ id }) => id === state.activeId) ?? [];
  const above = path.slice(0, -1).map(({ id }) => id);
  const closedInSearch = new Set([...state.closedInSearch].filter((id) => !above.includes(id)));
  return { ...state, opened: new Set([...state.opened, ...above]), closedInSearch };
}

function toggled(ids: ReadonlySet<number>, id: number): Set<number> {
  const result = new Set(ids);
  if (!result.delete(id)) result.add(id);
  return result;
}
