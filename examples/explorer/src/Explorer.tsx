import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import {
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useReducer,
  useRef,
} from "react";
import { checkStates, flattenItems } from "treewright";
import { type Entry, generateFiles, sampleFiles } from "./files";
import { actionsForAltKey, actionsForKey, actionsForTyping } from "./keys";
import { Row, ROW_HEIGHT } from "./Row";
import { type Action, initialState, reducer, search } from "./state";

const TYPING_PAUSE_MS = 700;

export function Explorer(): ReactNode {
  const [state, dispatch] = useReducer(reducer, sampleFiles, initialState);
  const { files, checked, query, opened, closedInSearch, activeId, renamingId, target } = state;

  const isOpen = ({ id }: Entry): boolean => (query ? !closedInSearch.has(id) : opened.has(id));
  const roots = useMemo(() => search(files, query), [files, query]);
  const rows = useMemo(
    () => flattenItems(roots, { descend: isOpen }),
    [roots, query, opened, closedInSearch],
  );
  const states = useMemo(() => checkStates(files, checked), [files, checked]);
  const checkedCount = useMemo(
    () => [...states.values()].filter((on) => on === true).length,
    [states],
  );
  const activeAt = useMemo(
    () => (activeId === null ? 0 : rows.findIndex((row) => row.item.id === activeId)),
    [rows, activeId],
  );

  const tree = useRef<HTMLDivElement>(null);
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
        return [...indexes].filter((at) => at >= 0).sort((a, b) => a - b);
      },
      [activeAt],
    ),
  });
  const scrollToActive = (): void => list.scrollToIndex(Math.max(0, activeAt));
  useEffect(scrollToActive, [activeAt, query]);

  const typing = useRef({ text: "", time: 0 });
  function actionsFor({
    key,
    altKey,
    ctrlKey,
    metaKey,
    timeStamp,
  }: KeyboardEvent): Action[] | undefined {
    const view = { roots, rows, at: activeAt, isOpen };
    if (ctrlKey || metaKey) return key === "z" ? [{ type: "undo" }] : undefined;
    if (altKey) return actionsForAltKey(key, view);
    if (key.length > 1 || key === " ") return actionsForKey(key, view);
    const earlier = timeStamp - typing.current.time < TYPING_PAUSE_MS ? typing.current.text : "";
    typing.current = { text: earlier + key.toLowerCase(), time: timeStamp };
    return actionsForTyping(typing.current.text, view);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const actions = actionsFor(event);
    if (!actions) return;
    event.preventDefault();
    scrollToActive();
    actions.forEach(dispatch);
  }

  function onDragOver(event: DragEvent): void {
    // A row has answered already, unless this is the space below the rows.
    if (!event.defaultPrevented)
      dispatch({ type: "dragOver", target: { side: "parent", id: null } });
    event.preventDefault();
  }

  return (
    <main>
      <header>
        <h1>Files</h1>
        <label>
          <input
            type="checkbox"
            role="switch"
            onChange={({ target }) =>
              dispatch({
                type: "load",
                files: target.checked ? generateFiles(100_000) : sampleFiles,
              })
            }
          />
          100,000 items
        </label>
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={query}
          onChange={({ target }) => dispatch({ type: "search", query: target.value })}
        />
        {/* A disabled button would drop the focus. */}
        <button aria-disabled={state.past.length === 0} onClick={() => dispatch({ type: "undo" })}>
          Undo
        </button>
      </header>
      <div
        ref={tree}
        role="tree"
        tabIndex={0}
        aria-label="Files"
        aria-multiselectable
        aria-activedescendant={rows[activeAt] && `entry-${rows[activeAt].item.id}`}
        data-target={target?.id === null || undefined}
        onKeyDown={onKeyDown}
        onDragOver={onDragOver}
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
                isOpen={hasChildren ? isOpen(item) : undefined}
                checkState={states.get(item.id)!}
                isActive={at === activeAt}
                isRenaming={item.id === renamingId}
                side={item.id === target?.id ? target.side : undefined}
              />
            );
          })}
        </div>
      </div>
      <footer>
        <output>
          {rows.length === 0 && query
            ? `Nothing matches “${query}”`
            : `${checkedCount.toLocaleString("en")} of ${states.size.toLocaleString("en")} checked`}
        </output>
        <span>
          <kbd>Space</kbd> check <kbd>F2</kbd> rename <kbd>Del</kbd> remove <kbd>Alt</kbd>+arrows or
          drag to move
        </span>
      </footer>
    </main>
  );
}
