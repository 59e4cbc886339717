import { checkList } from "../checks.js";
import { describe, TreeError } from "../errors.js";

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
