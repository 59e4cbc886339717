import type * as Source from "../src/index.js";

/** The built package, typed as its source. */
export const tw = (await import(
  new URL("../dist/index.js", import.meta.url).href
)) as typeof Source;

/** One contender, set up and ready to be measured. */
export interface Trial<Result = unknown> {
  /** Puts other callbacks or options through the same function first. `--fresh` leaves it out. */
  useElsewhere?(): void;
  /** Runs before each measurement, off the clock. */
  reset?(): void;
  run(): Result;
  /** Off the clock. All of a job's contenders must agree. By default, the result itself. */
  checksum?(result: Result): number;
}

/** Sets a contender up, given the shape's numbers: each node's parent, or the keys. */
export type Contender = (input: Int32Array) => Trial;

export interface Job {
  input: "tree" | "keys" | "words";
  measures?: "bytes";
  /** How many things a run handles, if not one for each number of the input. */
  count?(input: Int32Array): number;
  /** `treewright` is ours, and the others are its peers. */
  contenders: Record<string, Contender>;
  /** Code written for this one job, with no checks and no edit safety. */
  floors?: Record<string, Contender>;
}

/**
 * A dozen functions, each compiled apart from the others. Once a library has called them all, the
 * engine no longer inlines what it calls there, and that is the state of a library in an app.
 */
export function otherCallbacks<Callback>(parameters: string, result: string): Callback[] {
  return Array.from(
    { length: 12 },
    (_, n) => new Function(parameters, `return ${result}; // ${n}`) as Callback,
  );
}

/** Folds a number into a checksum that depends on the order. */
export function mix(sum: number, n: number): number {
  return (Math.imul(sum, 31) + n) & 0x3fffffff;
}

/** Seeded numbers from 0 up to, but not including, `limit`. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * limit);
  };
}

export function shuffled<T>(items: Iterable<T>, seed: number): T[] {
  const random = seededRandom(seed);
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = random(index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
