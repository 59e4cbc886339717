import { checkFunction } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { isDate } from "../support/kinds.js";

/** Negative if `a` comes first, positive if `b` does, and 0 if they are equal. */
export type Compare<T> = (a: T, b: T) => number;

/**
 * The options of the sorted maps and of {@link Heap}. You may also pass the comparator itself in
 * their place, or a class with a static `compare`, as in `new Heap(buffers, Buffer)`. If your
 * comparator has a `compare` method of its own, write `{ compare }` to say which one you mean.
 */
export interface OrderOptions<T> {
  /**
   * Returns a negative number if `a` comes first, a positive one if `b` does, and 0 if they are
   * equal. The default order is ascending, and takes numbers, bigints, strings or dates, one kind
   * at a time. Strings go by code unit, so `"11"` comes before `"2"`.
   *
   * If two keys cannot be ordered, the call throws `invalid` and changes nothing. In the default
   * order, that is NaN, an invalid date, or keys of two kinds. With `compare`, it is a result that
   * is NaN or not a number, unless the two keys are identical. So `(a, b) => a - b` accepts
   * `Infinity` as a key, and refuses words. But `(a, b) => a.cost - b.cost` gives NaN for two
   * objects with infinite costs, so add `|| 0` there.
   */
  compare?: Compare<T> | undefined;
}

/** Whether a comparator stands in place of the options. A class with a static `compare` is options. */
export function isComparator<T>(
  options: OrderOptions<T> | Compare<T> | undefined,
): options is Compare<T> {
  if (typeof options !== "function") return false;
  const { compare } = options as OrderOptions<T>;
  if (typeof compare !== "function") return true;
  // A comparator may carry a helper of that name: compare-versions has `compare(a, b, operator)`.
  return options.length === 2 && compare.length > 2 && !isClass(options);
}

/** Unlike that of an ordinary function, the `prototype` of a class is read-only. */
function isClass(callable: object): boolean {
  return Object.getOwnPropertyDescriptor(callable, "prototype")?.writable === false;
}

/** The caller's comparator, or the default. Its answers are unchecked. */
export function rawOrder<T>(options: OrderOptions<T> | Compare<T> | undefined): Compare<T> {
  if (isComparator(options)) return options;
  const { compare = defaultOrder } = options ?? {};
  checkFunction("compare", compare);
  return compare;
}

/** Calls a comparator, and throws `invalid` where it gives no answer. */
export function orderOf<T>(compare: Compare<T>, a: T, b: T): number {
  const order: unknown = compare(a, b);
  if (typeof order === "number" && !Number.isNaN(order)) return order;
  // Infinity - Infinity is NaN.
  if (a === b) return 0;
  throw unordered(a, b);
}

function defaultOrder(a: unknown, b: unknown): number {
  const kind = typeof a;
  if (kind === typeof b && (kind === "number" || kind === "string" || kind === "bigint")) {
    if ((a as string) < (b as string)) return -1;
    if (a === b) return 0;
    if ((a as string) > (b as string)) return 1;
  } else if (isDate(a) && isDate(b) && !Number.isNaN(+a - +b)) {
    return +a - +b;
  }
  throw unordered(a, b);
}

function unordered(a: unknown, b: unknown): TreeError {
  return new TreeError(
    "invalid",
    `Cannot order ${describe(a)} and ${describe(b)}. Pass a compare that returns a number for them.`,
  );
}
