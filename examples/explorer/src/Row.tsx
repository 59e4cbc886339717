import {
  type CSSProperties,
  type Dispatch,
  type DragEvent,
  type KeyboardEvent,
  memo,
  type ReactNode,
} from "react";
import type { CheckState } from "treewright";
import type { Entry } from "./files";
import type { Action, Target } from "./state";

export const ROW_HEIGHT = 30;

interface Props {
  item: Entry;
  depth: number;
  index: number;
  siblingCount: number;
  top: number;
  /** Undefined if there is nothing to open. */
  isOpen: boolean | undefined;
  checkState: CheckState;
  isActive: boolean;
  isRenaming: boolean;
  side: Target["side"] | undefined;
  dispatch: Dispatch<Action>;
}

/** An edit copies only the entries on its path, so `memo` spares every other row. */
export const Row = memo(function Row(props: Props): ReactNode {
  const { item, depth, isOpen, checkState, isRenaming, dispatch } = props;
  const { id, name } = item;

  function onDragStart({ target, currentTarget }: DragEvent): void {
    // Selected text in the name field can be dragged too, and its event bubbles up to the row.
    if (target === currentTarget) dispatch({ type: "startDrag", id });
  }

  function onDragOver(event: DragEvent): void {
    event.preventDefault();
    const height = (event.clientY - event.currentTarget.getBoundingClientRect().top) / ROW_HEIGHT;
    let side: Target["side"] = height < 0.5 ? "before" : "after";
    // The gap under an open folder's row is above its first entry.
    if (side === "after" && isOpen) side = "first";
    if (item.children && height > 0.25 && height < 0.75) side = "parent";
    dispatch({ type: "dragOver", target: { side, id } });
  }

  function onRenameKey(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, repeat, isComposing } = event.nativeEvent;
    if ((key !== "Enter" && key !== "Escape") || repeat || isComposing) return;
    event.stopPropagation();
    if (key === "Escape") event.currentTarget.value = name;
    // Leaving the field is what saves the name.
    event.currentTarget.closest<HTMLElement>("[role=tree]")!.focus();
  }

  return (
    <div
      id={`entry-${id}`}
      role="treeitem"
      aria-label={name}
      aria-level={depth + 1}
      aria-posinset={props.index + 1}
      aria-setsize={props.siblingCount}
      aria-expanded={isOpen}
      aria-checked={checkState}
      data-active={props.isActive || undefined}
      data-side={props.side}
      style={{ top: props.top, height: ROW_HEIGHT, "--depth": depth } as CSSProperties}
      draggable={!isRenaming}
      onDragStart={onDragStart}
      onDragOver={onDragOver}
      onClick={() => dispatch({ type: "activate", id })}
    >
      <span className="twisty" onClick={() => dispatch({ type: "toggle", id })} />
      <span className="box" onClick={() => dispatch({ type: "check", id })} />
      <span className={item.children ? "folder" : "file"} />
      {isRenaming ? (
        <input
          autoFocus
          aria-label="Name"
          defaultValue={name}
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => dispatch({ type: "rename", id, name: target.value })}
          onKeyDown={onRenameKey}
        />
      ) : (
        <span className="name" onDoubleClick={() => dispatch({ type: "startRename", id })}>
          {name}
        </span>
      )}
    </div>
  );
});
