import type { Position } from "../positions.js";

/**
 * One way to number siblings. It gets the sorted positions of those that stay in a list, and that
 * `count` rows enter before the one at the index `gap`. It returns a position for each row of the
 * new list, rising.
 */
export type Numbering<P extends Position = Position> = (
  staying: readonly (P | null)[],
  gap: number,
  count: number,
) => P[];
