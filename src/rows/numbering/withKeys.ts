import { fillGap } from "../../plain/place.js";
import { isBlank } from "../../support/emptyRows.js";
import { describe, TreeError } from "../../support/errors.js";
import { areDistinct } from "../positions.js";
import type { Numbering } from "./numbering.js";

type KeyBetween = (before: string | null, after: string | null) => string;

/** The numbering of `keyBetween`, which writes only the rows that are placed. */
export function withKeys(keyBetween: KeyBetween): Numbering<string> {
  return (staying, gap, count) => {
    if (!areDistinct(staying)) return keysBetween(keyBetween, null, null, staying.length + count);
    const keys = [...staying] as string[];
    fillGap(keys, gap, keysBetween(keyBetween, keys[gap - 1] ?? null, keys[gap] ?? null, count));
    return keys;
  };
}

function keysBetween(
  keyBetween: KeyBetween,
  before: string | null,
  after: string | null,
  count: number,
): string[] {
  const keys: string[] = [];
  if (after === null) {
    while (keys.length < count) keys.push(checkedKey(keyBetween, keys.at(-1) ?? before, null));
    return keys;
  }
  if (count === 0) return keys;
  // Halving keeps the keys short. One after the other, each would be longer than the last.
  const middle = checkedKey(keyBetween, before, after);
  const half = count >> 1;
  return [
    ...keysBetween(keyBetween, before, middle, half),
    middle,
    ...keysBetween(keyBetween, middle, after, count - half - 1),
  ];
}

function checkedKey(keyBetween: KeyBetween, before: string | null, after: string | null): string {
  const key: unknown = keyBetween(before, after);
  const isText = typeof key === "string" && !isBlank(key);
  if (isText && key > (before ?? "") && (after === null || key < after)) return key;
  throw new TreeError(
    "invalid",
    `keyBetween(${describe(before)}, ${describe(after)}) gave ${describe(key)}. ` +
      "It must give text that sorts between them by code unit.",
  );
}
