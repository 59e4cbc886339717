import { checkList } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { type HookArguments, shownIn, standIn } from "../support/inspect.js";

/** Sets each `[key, value]` in `map`, as the constructor of `Map` does. */
export function setEntries<K, V>(
  map: { set(key: K, value: V): unknown },
  entries: Iterable<readonly [K, V]> | null | undefined,
): void {
  checkList("entries", entries ?? []);
  for (const entry of entries ?? []) {
    if (!Array.isArray(entry)) {
      throw new TreeError("invalid", `An entry must be [key, value], not ${describe(entry)}.`);
    }
    map.set(entry[0], entry[1]);
  }
}

/**
 * What a `Map` iterates with. It has `map`, `toArray` and the like wherever the project's `lib` gives
 * them to a `Map`'s iterators.
 */
export type MapIteratorOf<T> = IterableIterator<T> & ReturnType<Map<T, unknown>["keys"]>;

/** A stand-in that Node prints as it does a `Map`. */
export function inspectEntries<K, V>(
  name: string,
  entries: Iterable<readonly [K, V]>,
  [depth, , , outer]: HookArguments,
): Map<K, V> {
  const shown = Object.defineProperty(standIn(name, Map<K, V>), Symbol.toStringTag, {
    value: name,
  });
  const printing = { original: entries, shown, outer };
  for (const [key, value] of entries) {
    shown.set(key, shownIn(printing, value) as V);
    // Below the last depth, Node shows only the name of whatever is not empty.
    if ((depth ?? 0) < 0) break;
  }
  return shown;
}
