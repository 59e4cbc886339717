import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useReducer,
  useRef,
} from "react";
import { checkStates, filterItems, flattenItems } from "treewright";
import { type Entry, generateFiles, sampleFiles } from "./files";
import { actionsForKey } from "./keys";
import { Row, ROW_HEIGHT } from "./Row";
import { initialState, reducer } from "./state";

export function Explorer(): ReactNode {
  const [state, dispatch] = useReducer(reducer, sampleFiles, initialState);
  const { files, checked, query, opened, closedInSearch, activeId, renamingId, target } = state;

  const isOpen = ({ id }: Entry): boolean => (query ? !closedInSearch.has(id) : opened.has(id));
  const rows = useMemo(() => {
    const matches = (entry: Entry): boolean =>
      entry.name.toLowerCase().includes(query.toLowerCase());
    return flattenItems(filterItems(files, matches, { keepDescendants: true }), {
      descend: isOpen,
    });
  }, [files, query, opened, closedInSearch]);
  const states = useMemo(() => checkStates(files, checked), [files, checked]);
  const checkedCount = useMemo(
    () => [...states.values()].filter((on) => on === true).length,
    [states],
  );
  const activeAt = useMemo(
    () =>
      Math.max(
        0,
        rows.findIndex((row) => row.item.id === activeId),
      ),
    [rows, activeId],
  );

  const tree = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => tree.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingEnd: ROW_HEIGHT,
  });
  useEffect(() => list.scrollToIndex(activeAt), [activeId, query]);

  function onKeyDown(event: KeyboardEvent): void {
    const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
    const actions = isUndo
      ? [{ type: "undo" } as const]
      : actionsForKey(event.key, rows, activeAt, isOpen, states);
    if (!actions) return;
    event.preventDefault();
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
        <button disabled={state.past.length === 0} onClick={() => dispatch({ type: "undo" })}>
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
          <kbd>Space</kbd> check <kbd>F2</kbd> rename <kbd>Del</kbd> remove · drag to move
        </span>
      </footer>
    </main>
  );
}
