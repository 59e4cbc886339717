// Whole numbers only: a midpoint such as 1.0000001 ties with its neighbour once a column rounds it.
import type { Numbering } from "./numbering.js";

/** The default numbering, which writes few rows. */
export const withGaps: Numbering<number> = (staying, gap, count) => {
  const positions: number[] = [];
  const keepOrShift = (position: number | null): void => {
    const last = positions.at(-1);
    if (last === undefined) positions.push(position ?? 0);
    else positions.push(position !== null && position > last ? position : Math.floor(last) + 1);
  };
  staying.slice(0, gap).forEach(keepOrShift);
  const next = staying[gap] ?? null;
  const low = Math.floor(positions.at(-1) ?? startBefore(next, count));
  const step = next === null ? 1 : Math.max(1, Math.floor((Math.ceil(next) - low) / (count + 1)));
  for (let placed = 1; placed <= count; placed++) positions.push(low + step * placed);
  staying.slice(gap).forEach(keepOrShift);
  return positions;
};

/** The number to count up from, for rows that go before the first. */
function startBefore(first: number | null, count: number): number {
  if (first !== null && first < 0) return Math.ceil(first) - count - 1;
  // 0 itself is used only where there is no room above it.
  return first !== null && first > count ? 0 : -1;
}
