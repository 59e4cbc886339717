import type { Numbering } from "./numbering.js";

/** The numbering of `numberFrom`, which leaves no gaps. */
export function dense(first: number): Numbering<number> {
  return (staying, _gap, count) =>
    Array.from({ length: staying.length + count }, (_, at) => first + at);
}
