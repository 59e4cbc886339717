import { type Dispatch, type ReactNode, useEffect, useRef } from "react";
import { countEntries } from "./format";
import type { Action, Question } from "./state";

interface Props extends Question {
  dispatch: Dispatch<Action>;
}

export function ConfirmDelete({ entry, hiddenCount, dispatch }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);

  function answer(isConfirmed: boolean): void {
    // Closing it before it is unmounted gives the focus back.
    dialog.current!.close();
    dispatch(isConfirmed ? { type: "remove", id: entry.id, isConfirmed } : { type: "keep" });
  }

  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby="question"
      onCancel={() => answer(false)}
      // A click beside the buttons must not take the focus from them.
      onMouseDown={(event) => event.preventDefault()}
    >
      <p id="question">
        Delete “{entry.name}”? It also holds {countEntries(hiddenCount)} that the search hides.
      </p>
      <button onClick={() => answer(false)}>Cancel</button>
      <button onClick={() => answer(true)}>Delete all</button>
    </dialog>
  );
}
