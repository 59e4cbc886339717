import {
  filterItems,
  findItem,
  flattenItems,
  type ItemRow,
  locateItem,
  pathToItem,
} from "treewright";
import type { Entry } from "./files";

/** Stands for the active entry while the user has chosen none, so as to add at the top level. */
export const TOP_LEVEL = -1;

/** What decides which rows are on show. */
export interface View {
  files: Entry[];
  query: string;
  opened: ReadonlySet<number>;
  /** A search opens every folder, except these. */
  closedInSearch: ReadonlySet<number>;
  /** A search shows these whatever their names, so that an entry does not vanish as it is edited. */
  keptInSearch: ReadonlySet<number>;
}

export const matches = ({ name }: Entry, query: string): boolean =>
  name.toLowerCase().includes(query.toLowerCase());

const isHit = ({ query, keptInSearch }: View, entry: Entry): boolean =>
  matches(entry, query) || keptInSearch.has(entry.id);

/** The entries whose names hold the query, with their folders and their contents. */
export function search(view: View): Entry[] {
  return filterItems(view.files, (entry) => isHit(view, entry), { keepDescendants: true });
}

/** The ids of all that the search finds, in closed folders too. */
export function foundIds(view: View): Set<number> {
  return new Set(flattenItems(search(view)).map(({ item }) => item.id));
}

export function isOpen(view: View, { id }: Entry): boolean {
  return view.query ? !view.closedInSearch.has(id) : view.opened.has(id);
}

/** The rows on show, of the `roots` that `search` gave. */
export function rowsOf(roots: Entry[], view: View): ItemRow<Entry>[] {
  return flattenItems(roots, { descend: (entry) => isOpen(view, entry) });
}

/** The row of `activeId`, or -1 for the top level. Until an entry is chosen, the first row stands in. */
export function activeIndex(rows: ItemRow<Entry>[], activeId: number | null): number {
  if (activeId === TOP_LEVEL) return -1;
  return Math.max(
    0,
    rows.findIndex(({ item }) => item.id === activeId),
  );
}

/** How many of the entries in `entry` the search hides. */
export function countHidden(view: View, entry: Entry): number {
  const found = foundIds(view);
  return flattenItems([entry]).filter(({ item }) => !found.has(item.id)).length;
}

/**
 * The entry to go to when `id` is deleted: a sibling, or else its emptied folder. Never a folder that
 * is on show only for a match inside it, where one more Delete would take files that are hidden.
 */
export function successorOf(view: View, id: number): Entry | null {
  const roots = search(view);
  const test = (entry: Entry): boolean => isHit(view, entry);
  const path = pathToItem(roots, id)!;
  // A search drops the folders that lose their last match, so their siblings are next in line.
  for (const entry of path.toReversed()) {
    const { nextSibling, previousSibling, parent } = locateItem(roots, entry.id)!;
    const sibling = nextSibling ?? previousSibling;
    if (sibling) return findItem([sibling], test) ?? sibling;
    if (path.slice(0, -1).some(test)) return parent;
  }
  return null;
}
