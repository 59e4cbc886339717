import type { Dispatch, KeyboardEvent, ReactNode } from "react";
import { type Entry, file, folder, generateFiles } from "./files";
import { actionsForShortcut } from "./keys";
import { type Action, initialState, type State } from "./state";

interface Props {
  state: State;
  /** Undefined if no row is on show, or the top level is active. */
  active: Entry | undefined;
  dispatch: Dispatch<Action>;
}

export function Header({ state, active, dispatch }: Props): ReactNode {
  const add = (entry: Entry): void => dispatch({ type: "add", entry, at: active });

  function switchTrees(): void {
    dispatch({ type: "switch", to: state.setAside ?? initialState(generateFiles(100_000)) });
  }

  function actOnActive(type: "startRename" | "remove"): void {
    if (active) dispatch({ type, id: active.id });
  }

  function ignoreHeldEnter(event: KeyboardEvent): void {
    // Each repeat would click again, and delete the next entry.
    if (event.key === "Enter" && event.repeat) event.preventDefault();
  }

  function onButtonKey(event: KeyboardEvent): void {
    const actions = actionsForShortcut(event);
    if (!actions) return;
    event.preventDefault();
    actions.forEach(dispatch);
  }

  return (
    <header>
      <h1>Files</h1>
      <label>
        <input type="checkbox" role="switch" onChange={switchTrees} />
        100,000 items
      </label>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={state.searchText}
        onChange={({ target }) => dispatch({ type: "search", text: target.value })}
      />
      <div className="buttons" onKeyDown={onButtonKey}>
        <button onClick={() => add(file("New file"))}>New file</button>
        <button onClick={() => add(folder("New folder"))}>New folder</button>
        {/* A disabled button would drop the focus. */}
        <button aria-disabled={!active} onClick={() => actOnActive("startRename")}>
          Rename
        </button>
        <button
          aria-disabled={!active}
          onClick={() => actOnActive("remove")}
          onKeyDown={ignoreHeldEnter}
        >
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
