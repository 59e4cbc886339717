import { isBlank } from "../../support/emptyRows.js";
import { contentKey, textKey, withoutZeroDecimals } from "./idContent.js";
import { isId } from "./IdIndex.js";
import { sameId } from "./rowErrors.js";
import type { UniqueTable } from "./settleDuplicates.js";
import { MISSING, ROOT, type Table } from "./table.js";

/** From a parent id, and the row that names it, to the parent's row, `ROOT` or `MISSING`. */
export type FindParent = (parentId: unknown, row: number) => number;

/** Looks among the ids and then the root markers: first exactly, then as text, then by content. */
export function parentFinder(
  { table, indexById }: UniqueTable<unknown>,
  markers: readonly unknown[],
): FindParent {
  const markerSet = new Set(markers);
  const byText = finderByKey(textKey, table, markers);
  const byContent = finderByKey(contentKey, table, markers);
  const markerKeys = new Set(
    markers.map((marker) => contentKey(withoutZeroDecimals(marker)) ?? marker),
  );
  const lookUp = (parentId: unknown): number => {
    const exact = indexById.get(parentId);
    if (exact !== undefined) return exact;
    if (!isId(parentId) || isBlank(parentId) || markerSet.has(parentId)) return ROOT;
    const sameText = byText(parentId);
    if (sameText !== undefined) return sameText;
    const sameContent = byContent(parentId);
    if (sameContent !== undefined) return sameContent;
    return byContent(withoutZeroDecimals(parentId)) ?? MISSING;
  };
  return (parentId, row) => {
    const parent = lookUp(parentId);
    // A real id beats a marker, unless that makes the row its own parent.
    if (parent !== row) return parent;
    return markerKeys.has(contentKey(withoutZeroDecimals(parentId)) ?? parentId) ? ROOT : row;
  };
}

/** Finds a row or a marker by its key. Clean rows never ask, so the index is made on first use. */
function finderByKey(
  keyOf: (id: unknown) => string | undefined,
  table: Table,
  markers: readonly unknown[],
): (parentId: unknown) => number | undefined {
  let rowsByKey: Map<unknown, number[]> | undefined;
  return (parentId) => {
    const key = keyOf(parentId);
    if (key === undefined) return undefined;
    if (!rowsByKey) {
      // An empty list stands for a marker.
      rowsByKey = new Map(markers.map((marker) => [keyOf(marker), []]));
      for (const [row, own] of table.ids.map(keyOf).entries()) {
        if (!rowsByKey.has(own)) rowsByKey.set(own, []);
        rowsByKey.get(own)!.push(row);
      }
    }
    const rows = rowsByKey.get(key);
    if (rows?.[1]) throw sameId(table, rows[0]!, rows[1], parentId);
    return rows && (rows[0] ?? ROOT);
  };
}
