// What a place means, in all three plain forms. A gap is the index of the entry after it in a list.
import { checkIndex } from "../support/checks.js";
import { describe, TreeError } from "../support/errors.js";
import { isEmptyEntry } from "./entries.js";

/** Where an item, a record or a row goes: beside another, or under a parent. */
export type Place<Id> =
  | {
      /** The id of the sibling to stand just before, which may be a root. */
      before: Id;
    }
  | {
      /** The id of the sibling to stand just after, which may be a root. */
      after: Id;
    }
  | {
      /** The id of the new parent, or null for the top level. */
      parent: Id | null;
      /**
       * Where it ends up among the children there. By default it goes last. The index is counted
       * once whatever is moved has left the list, and one past the end throws `invalid`.
       */
      index?: number | undefined;
    };

/** A place that is yet to be checked. */
export type AnyPlace = Partial<Record<"before" | "after" | "parent" | "index", unknown>>;

/** Which form `place` has. Throws `invalid` unless it has exactly one. */
export function sideOf(place: AnyPlace | undefined): "before" | "after" | "parent" {
  const sides = (["before", "after", "parent"] as const).filter(
    (side) => place?.[side] !== undefined,
  );
  if (sides.length === 1 && (sides[0] === "parent" || place?.index === undefined)) return sides[0]!;
  throw new TreeError(
    "invalid",
    "A place must be just one of { before: id }, { after: id } or { parent: id, index? }. " +
      "For the top level, parent is null.",
  );
}

/**
 * The gap in a parent's list for the place's `index`, which counts only the children that stay. An
 * entry that is not empty and does not stay is one that is being moved.
 */
export function gapAmong(
  list: readonly unknown[],
  place: AnyPlace,
  stays: (at: number) => boolean,
): number {
  const staying = [...list.keys()].filter(stays);
  const { index = staying.length } = place;
  const omitsMoved = list.some((entry, at) => !isEmptyEntry(entry) && !stays(at));
  checkIndex(index, staying.length, omitsMoved);
  return staying[index] ?? list.length;
}

/** Whether no other child stands among those at these rising indexes and the gap. */
export function adjoin(
  list: readonly unknown[],
  indexes: readonly number[],
  gap: number,
  isChild: (entry: unknown) => boolean,
): boolean {
  // The spread makes a plain array, since a subclass's constructor may not take a length.
  const span = [...list].slice(Math.min(indexes[0]!, gap), Math.max(indexes.at(-1)! + 1, gap));
  return span.filter(isChild).length === indexes.length;
}

/** Puts `added` into a copy of a list. `splice` would need them spread into its arguments. */
export function fillGap<Entry>(list: Entry[], gap: number, added: readonly Entry[]): void {
  list.length += added.length;
  list.copyWithin(gap + added.length, gap);
  added.forEach((entry, offset) => {
    list[gap + offset] = entry;
  });
}

/** The error for a place that names an id which no `holder` has. */
export function noSuchPlace(id: unknown, holder: "item" | "record" | "list" | "row"): TreeError {
  return new TreeError(
    "invalid",
    `The place names the id ${describe(id)}, which no ${holder} has. For the top level, use { parent: null }.`,
  );
}

/** The error for a place inside what is moved, which `name` mentions. */
export function insideMoved(name: string): TreeError {
  return new TreeError(
    "cycle",
    `The place is inside ${name}, which is being moved. Choose one outside it.`,
  );
}
