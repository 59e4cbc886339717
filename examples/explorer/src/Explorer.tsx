import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import {
  type DragEvent,
  type FocusEvent,
  type MouseEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useReducer,
  useRef,
} from "react";
import { checkStates } from "treewright";
import { useStrayClickGuard } from "./clicks";
import { ConfirmDelete } from "./ConfirmDelete";
import { sampleFiles } from "./files";
import { Footer } from "./Footer";
import { Header } from "./Header";
import {
  actionsForAltKey,
  actionsForKey,
  actionsForShortcut,
  actionsForTyping,
  isForTree,
  isTyping,
} from "./keys";
import { Row, ROW_HEIGHT } from "./Row";
import { type Action, initialState, reducer } from "./state";
import { activeIndex, isOpen, rowsOf, search, TOP_LEVEL } from "./view";

const TYPING_PAUSE_MS = 700;

export function Explorer(): ReactNode {
  const [state, dispatch] = useReducer(reducer, sampleFiles, initialState);
  const { files, checked, query, activeId, renamingId, target, question } = state;

  const roots = useMemo(() => search(state), [files, query, state.keptInSearch]);
  const rows = useMemo(
    () => rowsOf(roots, state),
    [roots, files, query, state.opened, state.closedInSearch],
  );
  const activeAt = useMemo(() => activeIndex(rows, activeId), [rows, activeId]);
  const active = rows[activeAt]?.item;
  const states = useMemo(() => checkStates(files, checked), [files, checked]);

  const tree = useRef<HTMLDivElement>(null);
  const focusTree = (): void => tree.current!.focus();
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => tree.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingEnd: ROW_HEIGHT,
    // The active row stays mounted: screen readers point at it, and it may hold a name being typed.
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = new Set([...defaultRangeExtractor(range), activeAt]);
        return [...indexes].filter((at) => at >= 0 && at < range.count).sort((a, b) => a - b);
      },
      [activeAt],
    ),
  });
  function scrollToActive(): void {
    if (active) list.scrollToIndex(activeAt);
  }
  // Every search, edit, undo and redo makes new rows.
  useEffect(scrollToActive, [activeAt, rows]);

  const typing = useRef({ text: "", time: 0 });
  function endTyping(): void {
    typing.current.text = "";
  }

  function actionsFor(event: KeyboardEvent): Action[] | undefined {
    const { key, timeStamp } = event;
    const page = Math.max(1, Math.floor(tree.current!.clientHeight / ROW_HEIGHT) - 1);
    const position = { view: state, roots, rows, at: activeAt, page };
    const hasCommand = event.ctrlKey || event.metaKey;
    if (timeStamp - typing.current.time > TYPING_PAUSE_MS) endTyping();
    if (!hasCommand && !event.altKey && isTyping(key, typing.current.text, position)) {
      typing.current = { text: typing.current.text + key.toLowerCase(), time: timeStamp };
      return actionsForTyping(typing.current.text, position);
    }
    if (key !== "Shift") endTyping();
    if (hasCommand && key !== "Home" && key !== "End") return actionsForShortcut(event);
    return event.altKey ? actionsForAltKey(key, position) : actionsForKey(event, position);
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    // A held Enter would press a button again and again, or answer the question that it raised.
    if (event.key === "Enter" && event.repeat) return event.preventDefault();
    // Alt+Left is Back, which would lose every edit.
    if (question && event.altKey && event.key === "ArrowLeft") event.preventDefault();
    if (question || event.isComposing || !isForTree(event)) return;
    const actions = actionsFor(event);
    if (!actions) return;
    event.preventDefault();
    focusTree();
    scrollToActive();
    actions.forEach(dispatch);
  });
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  function onFocus({ currentTarget }: FocusEvent): void {
    // Only for the keyboard: under the mouse, the rows must stay where they are.
    if (currentTarget.matches(":focus-visible")) scrollToActive();
  }

  function onClick({ target }: MouseEvent): void {
    const isOnRow = (target as Element).closest("[role=treeitem]") !== null;
    if (!isOnRow) dispatch({ type: "activate", id: TOP_LEVEL });
  }

  function onDragOver(event: DragEvent): void {
    // A row has answered already, unless this is the space below the rows.
    if (!event.defaultPrevented)
      dispatch({ type: "dragOver", target: { side: "parent", id: null } });
    event.preventDefault();
  }

  function onDragLeave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!currentTarget.contains(relatedTarget as Node | null))
      dispatch({ type: "dragOver", target: null });
  }

  const stopStrayClick = useStrayClickGuard();

  return (
    <main onClickCapture={stopStrayClick} onDoubleClickCapture={stopStrayClick}>
      <Header {...{ state, active, dispatch, focusTree }} />
      <div
        ref={tree}
        role="tree"
        tabIndex={0}
        aria-label="Files"
        aria-multiselectable
        aria-activedescendant={active && `entry-${active.id}`}
        data-target={target?.id === null || undefined}
        onFocus={onFocus}
        onClick={onClick}
        onPointerDown={endTyping}
        onDragOver={onDragOver}
        onDragLeave={onDragLeave}
        onDrop={() => dispatch({ type: "drop" })}
        onDragEnd={() => dispatch({ type: "endDrag" })}
      >
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index: at, start }) => {
            const { item, depth, index, siblingCount, hasChildren } = rows[at]!;
            return (
              <Row
                key={item.id}
                {...{ item, depth, index, siblingCount, dispatch }}
                top={start}
                isOpen={hasChildren ? isOpen(state, item) : undefined}
                checkState={states.get(item.id)!}
                isActive={at === activeAt}
                isRenaming={item.id === renamingId}
                side={item.id === target?.id ? target.side : undefined}
              />
            );
          })}
        </div>
      </div>
      <Footer {...{ states, query }} deleted={state.deleted} hasRows={rows.length > 0} />
      {question && <ConfirmDelete {...question} dispatch={dispatch} />}
    </main>
  );
}
