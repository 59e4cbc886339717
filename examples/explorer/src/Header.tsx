import type { Dispatch, KeyboardEvent, MouseEvent, ReactNode } from "react";
import { once } from "./clicks";
import { type Entry, file, folder, generateFiles } from "./files";
import { type Action, initialState, type State } from "./state";

interface Props {
  state: State;
  /** Undefined if no row is on show, or the top level is active. */
  active: Entry | undefined;
  dispatch: Dispatch<Action>;
  focusTree: () => void;
}

export function Header({ state, active, dispatch, focusTree }: Props): ReactNode {
  const add = (entry: Entry): void => dispatch({ type: "add", entry, at: active });

  function switchTrees(): void {
    dispatch({ type: "switch", to: state.setAside ?? initialState(generateFiles(100_000)) });
  }

  function actOnActive(type: "startRename" | "remove"): void {
    if (active) dispatch({ type, id: active.id });
  }

  /** A clicked button that kept the focus would be pressed again by Space, which is meant to check. */
  function onMouseDown(event: MouseEvent): void {
    event.preventDefault();
    // The first click of a double click may have opened a name field.
    if (event.detail <= 1) focusTree();
  }

  function leaveSwitch({ detail: clickCount }: MouseEvent): void {
    if (clickCount > 0) focusTree();
  }

  function clearOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !state.searchText || event.nativeEvent.isComposing) return;
    event.stopPropagation();
    dispatch({ type: "search", text: "" });
  }

  return (
    <header>
      <h1>Files</h1>
      <label onClick={leaveSwitch}>
        <input type="checkbox" role="switch" onChange={switchTrees} />
        100,000 items
      </label>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={state.searchText}
        onChange={({ target }) => dispatch({ type: "search", text: target.value })}
        onKeyDown={clearOnEscape}
      />
      <div className="buttons" onMouseDown={onMouseDown}>
        <button onClick={once(() => add(file("New file")))}>New file</button>
        <button onClick={once(() => add(folder("New folder")))}>New folder</button>
        {/* A disabled button would drop the focus. */}
        <button aria-disabled={!active} onClick={() => actOnActive("startRename")}>
          Rename
        </button>
        <button aria-disabled={!active} onClick={once(() => actOnActive("remove"))}>
          Delete
        </button>
        <div className="history">
          <button aria-disabled={!state.done.length} onClick={() => dispatch({ type: "undo" })}>
            Undo
          </button>
          <button aria-disabled={!state.undone.length} onClick={() => dispatch({ type: "redo" })}>
            Redo
          </button>
        </div>
      </div>
    </header>
  );
}
