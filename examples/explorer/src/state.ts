import {
  findItem,
  insertItem,
  moveItem,
  pathToItem,
  type Place,
  removeItem,
  setChecked,
  updateItem,
} from "treewright";
import { carryChecks } from "./checks";
import type { Entry } from "./files";
import { countHidden, foundIds, matches, successorOf, TOP_LEVEL, type View } from "./view";

/**
 * Where a dragged entry would land: before or after the entry `id`, first in it, or last in it as its
 * `parent`. Null stands for the top level.
 */
export type Target = { side: "before" | "after" | "first" | "parent"; id: number | null };

/** A delete that waits for a yes, because it would take entries that the search hides. */
export type Question = { entry: Entry; hiddenCount: number };

/** What Undo and Redo bring back. Versions share all that an edit left alone, so they are cheap. */
interface Version {
  files: Entry[];
  checked: ReadonlySet<number>;
  activeId: number | null;
  /** What the edit that made this version deleted, for the footer to tell. */
  deleted: Entry | null;
}

type Edit = { before: Version; after: Version };

export interface State extends Version, View {
  /** As typed. The `query` is this without the spaces around it. */
  searchText: string;
  done: Edit[];
  undone: Edit[];
  renamingId: number | null;
  draggedId: number | null;
  target: Target | null;
  question: Question | null;
  /** The tree that the switch has put aside, with its checks and its undo. */
  setAside: State | null;
}

export type Action =
  | { type: "switch"; to: State }
  | { type: "search"; text: string }
  | { type: "activate" | "toggle" | "check" | "startRename" | "startDrag"; id: number }
  | { type: "remove"; id: number; isConfirmed?: boolean }
  | { type: "add"; entry: Entry; at: Entry | undefined }
  | { type: "move"; id: number; place: Place<number> }
  | { type: "rename"; id: number; name: string }
  | { type: "dragOver"; target: Target | null }
  | { type: "keep" | "drop" | "endDrag" | "undo" | "redo" };

export function initialState(files: Entry[]): State {
  return {
    files,
    done: [],
    undone: [],
    checked: new Set(),
    searchText: "",
    query: "",
    opened: new Set(files.map((root) => root.id)),
    closedInSearch: new Set(),
    keptInSearch: new Set(),
    activeId: null,
    deleted: null,
    renamingId: null,
    draggedId: null,
    target: null,
    question: null,
    setAside: null,
  };
}

export function reducer(previous: State, action: Action): State {
  // Whatever is done to an entry makes it the active one.
  const state = "id" in action ? { ...previous, activeId: action.id } : previous;
  const { files, done, undone, draggedId, target } = state;
  switch (action.type) {
    case "switch":
      return { ...action.to, setAside: { ...state, setAside: null } };
    case "search":
      return searched(state, action.text);
    case "activate":
      return state;
    case "toggle":
      return state.query
        ? { ...state, closedInSearch: toggled(state.closedInSearch, action.id) }
        : { ...state, opened: toggled(state.opened, action.id) };
    case "check": {
      const found = foundIds(state);
      const disabled = ({ id }: Entry): boolean => !found.has(id);
      const checked = setChecked(files, state.checked, action.id, "toggle", { disabled });
      return edited(state, { checked });
    }
    case "add": {
      const { entry, at } = action;
      let place: Place<number> = { parent: null };
      if (at) place = at.children ? { parent: at.id, index: 0 } : { after: at.id };
      const naming = { ...state, activeId: at?.id ?? TOP_LEVEL, renamingId: entry.id };
      return edited(naming, { files: insertItem(files, entry, place), activeId: entry.id });
    }
    case "startRename":
      return { ...state, renamingId: action.id };
    case "rename": {
      const name = action.name.trim();
      const rename = (entry: Entry): Entry =>
        name && name !== entry.name ? { ...entry, name } : entry;
      return edited(
        { ...state, renamingId: null },
        { files: updateItem(files, action.id, rename) },
      );
    }
    case "remove": {
      const entry = findItem(files, action.id)!;
      const hiddenCount = action.isConfirmed ? 0 : countHidden(state, entry);
      if (hiddenCount > 0) return { ...state, question: { entry, hiddenCount } };
      const activeId = successorOf(state, entry.id)?.id ?? null;
      return edited(
        { ...state, question: null },
        { files: removeItem(files, entry.id), activeId, deleted: entry },
      );
    }
    case "keep":
      return { ...state, question: null };
    case "move":
      return edited(state, { files: moveItem(files, action.id, action.place) });
    case "startDrag":
      return { ...state, draggedId: action.id };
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
      const { side, id } = target;
      const place = (side === "first" ? { parent: id, index: 0 } : { [side]: id }) as Place<number>;
      const dropped = { ...state, draggedId: null, target: null };
      return reducer(dropped, { type: "move", id: draggedId, place });
    }
    case "endDrag":
      return { ...state, draggedId: null, target: null };
    case "undo": {
      const edit = done.at(-1);
      if (!edit) return state;
      return revealed({
        ...state,
        ...edit.before,
        done: done.slice(0, -1),
        undone: [...undone, edit],
      });
    }
    case "redo": {
      const edit = undone.at(-1);
      if (!edit) return state;
      return revealed({
        ...state,
        ...edit.after,
        done: [...done, edit],
        undone: undone.slice(0, -1),
      });
    }
  }
}

/** Typing goes to a match. Deleting from the query, or clearing it, leaves the active entry as it is. */
function searched(state: State, searchText: string): State {
  const query = searchText.trim();
  const isWider = state.query.includes(query);
  const keptInSearch = isWider ? state.keptInSearch : new Set<number>();
  const next: State = { ...state, searchText, query, keptInSearch, closedInSearch: new Set() };
  const found = foundIds(next);
  const isMatch = (entry: Entry): boolean => matches(entry, query);
  const canStay = (entry: Entry): boolean => (isWider ? found.has(entry.id) : isMatch(entry));
  const active =
    findItem(state.files, (entry) => entry.id === state.activeId && canStay(entry)) ??
    findItem(state.files, isMatch);
  if (active) next.activeId = active.id;
  // The matches that typing only passes through leave their folders closed.
  return query ? next : withPathOpen(next);
}

/** An edit that changes nothing gives the same array back, and so makes no step to undo. */
function edited(state: State, changes: Partial<Version>): State {
  const { files, checked, activeId } = state;
  const before: Version = { files, checked, activeId, deleted: null };
  const after = { ...before, ...changes };
  if (after.files === before.files && after.checked === before.checked) return state;
  if (after.files !== files) after.checked = carryChecks(checked, files, after.files);
  return revealed({ ...state, ...after, done: [...state.done, { before, after }], undone: [] });
}

/** Puts the active entry on show, though a closed folder or the search would hide it. */
function revealed(state: State): State {
  const { query, activeId, keptInSearch } = state;
  if (!query || activeId === null || foundIds(state).has(activeId)) return withPathOpen(state);
  return withPathOpen({ ...state, keptInSearch: new Set([...keptInSearch, activeId]) });
}

/** Opens the folders above the active entry. */
function withPathOpen(state: State): State {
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
