import type { IdIndex } from "./IdIndex.js";

/** In place of a parent's index: the row is a root. */
export const ROOT = -1;
/** In place of a parent's index: no row has that id. */
export const MISSING = -2;

/**
 * A function from a parent id to that row's index, `ROOT` or `MISSING`. It tries the ids, then the
 * root markers, and then both again as text, so that `3` finds `"3"` and `3n`.
 */
export function parentFinder(
  ids: readonly unknown[],
  indexById: IdIndex,
  rootIds: Iterable<unknown>,
): (parentId: unknown) => number {
  const markers = new Set([null, undefined, ...rootIds]);
  let indexByText: Map<unknown, number> | undefined;
  return (parentId) => {
    const exact = indexById.get(parentId);
    if (exact !== undefined) return exact;
    if (markers.has(parentId) || (typeof parentId === "string" && !parentId.trim())) return ROOT;
    if (!indexByText) {
      indexByText = new Map();
      for (const marker of markers) indexByText.set(asText(marker), ROOT);
      ids.forEach((id, index) => indexByText!.set(asText(id), index));
    }
    return indexByText.get(asText(parentId)) ?? MISSING;
  };
}

function asText(id: unknown): unknown {
  return typeof id === "number" || typeof id === "bigint" ? String(id) : id;
}
