import { isObject } from "../support/errors.js";
import { isDate, isPlain } from "../support/kinds.js";

type Pair = [unknown, unknown];

/**
 * Deep equality of arrays, plain objects and dates; anything else is compared by identity, and NaN
 * equals NaN. Takes any depth, and data that contains itself.
 */
export function deepEqual(left: unknown, right: unknown): boolean {
  const pending: Pair[] = [];
  if (!matchShallowly(left, right, pending)) return false;
  if (pending.length === 0) return true;
  const met = new Map<unknown, Set<unknown>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    const partners = met.get(a) ?? new Set();
    if (partners.has(b)) continue;
    met.set(a, partners.add(b));
    if (!matchShallowly(a, b, pending)) return false;
  }
  return true;
}

/** Compares one level, and leaves the pairs of objects below it in `pending`. */
function matchShallowly(a: unknown, b: unknown, pending: Pair[]): boolean {
  if (a === b || Object.is(a, b)) return true;
  const matchField = (x: unknown, y: unknown): boolean => {
    if (!isObject(x)) return x === y || Object.is(x, y);
    pending.push([x, y]);
    return true;
  };
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    // Not `every`, which passes over holes.
    return a.findIndex((item, index) => !matchField(item, b[index])) === -1;
  }
  if (!isPlain(a) || !isPlain(b))
    return isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime());
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && matchField(a[key], b[key]))
  );
}
