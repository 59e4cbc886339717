import type { ItemList } from "../plain/entries.js";
import type { FieldOf } from "../support/fields.js";
import type { LimitOptions } from "../support/limits.js";

/**
 * How a table keeps its tree. One object serves `indexRows`, `insertRow`, `moveRow` and `removeRow`.
 * Write it `as const`, and add `satisfies RowOptions<Page>` to have a misspelt option found. Under
 * an annotation, `insertRow` cannot tell which fields it sets, and lets a new row lack any.
 *
 * @typeParam I - The type of the option `id`, from which a call learns the type of the ids.
 * @example
 * const shape = { id: "id", parentId: "parentId", position: "sort" } as const;
 */
export interface RowOptions<Row, I extends IdOption<Row> = IdOption<Row>> extends LimitOptions {
  /** A row's id: a property name or a function. What it gives is written as a child's parent id. */
  id: I;
  /**
   * The field that holds the id of a row's parent. Null, undefined, NaN and blank text mark a root.
   *
   * A row with a new parent gets that parent's id, spelt as the parent spells it. At the top level
   * it gets the first there is of these: the entry of `rootIds` that the place names, what the root
   * that the place names has, what the first root has, the first of `rootIds`, and null. Null also
   * stands for undefined, which a save that merges would skip. If that is a row's id, the edit
   * throws `invalid`. A root that stays a root keeps what it has, unless the place is under
   * another entry of `rootIds`.
   */
  parentId: FieldOf<Row>;
  /**
   * More parent ids that mark a root, such as `0`, or the id of the parent of the rows that you
   * loaded. A real id beats a marker. All roots are one list of siblings. An edit may write an entry
   * as it is, so give it the column's type: `1`, and not the `"1"` of a URL. For the same reason, do
   * not list the id of a deleted parent. If the rows have null beside another parent's id, list null
   * too, so that `{ parent: null }` names it.
   */
  rootIds?: Iterable<unknown> | undefined;
  /**
   * The field that orders siblings. Without it, the order is the array's, and rows move in the array
   * with their descendants, so that a table in pre-order stays so.
   *
   * A position is a number, a bigint or text that spells one, below 2^53. Equal ones keep the
   * array's order, and null, undefined, NaN and blank text come last. Anything else is `invalid`,
   * and so is a name that the rows only have in another spelling, such as `"Sort"` for `"sort"`.
   * If a query leaves the column out, every position is missing, and an edit numbers the list in the
   * array's order. Edits write this field, so they refuse the name of the id or the parent id.
   *
   * By default, edits use the gaps that there are, and close none. A placed row takes the middle
   * whole number of its gap, the last plus 1 at the end, and 0 in an empty list. Before the first
   * row the gap starts at 0, or below that row if it is negative. Where there is no room, the
   * followers shift up as far as they must. A number is written as the table's first position is:
   * a number, a bigint or text.
   *
   * The list that a row is placed in ends without ties or missing positions, since each database
   * orders those in its own way.
   */
  position?: FieldOf<Row> | undefined;
  /**
   * Keeps positions dense: each list that a row enters or leaves is numbered from this integer,
   * usually 0 or 1. It needs `position`, and excludes `keyBetween`.
   */
  numberFrom?: number | undefined;
  /**
   * Makes positions text keys, which compare by code unit. It gives a key between two others, where
   * null is the end of the list, as `generateKeyBetween` of the package fractional-indexing does.
   * Only the placed rows get keys, but a list with a tie or a missing key gets new ones throughout.
   * A key that does not sort where it should is `invalid`. It needs `position`.
   */
  keyBetween?: ((before: string | null, after: string | null) => string) | undefined;
  /** With `"omit"`, a new root has no parent field. The default, `"null"`, is as `parentId` says. */
  noParent?: "null" | "omit" | undefined;
  /**
   * With `"drop"`, a row whose parent is missing stays in the table untouched, with its subtree.
   * Such rows count as absent, but their ids are taken. Default `"throw"`. Edits refuse `"root"`,
   * since an orphan that passes for a root lets a move write a loop.
   *
   * So no edit moves or deletes an orphan. To mend one, find it with the `onFault` of `indexRows`,
   * and set its parent id yourself.
   */
  orphans?: "throw" | "drop" | undefined;
  /** As `orphans`, for the rows of a loop and all that hangs from them. */
  cycles?: "throw" | "drop" | undefined;
  /** Edits refuse a table in which two rows have one id, since an UPDATE would change both. */
  duplicates?: "throw" | undefined;
}

/**
 * What a row edit returns: the next table, and the rows to write. To keep foreign keys true, write
 * `removed`, `changed` and `added`, each in its order, and all of one edit before any of the next.
 */
export interface RowEdit<Row> {
  /** The whole new table, in which the other rows are the same objects. Your array if nothing changed. */
  rows: Row[];
  /** The new rows, with their parent ids and positions, parents first. */
  added: Row[];
  /** Copies of the old rows whose parent id or position is new, in the order of the table. */
  changed: Row[];
  /** The removed rows with their descendants, in post-order, so children come before parents. */
  removed: Row[];
}

/** An id that the caller names. It is matched as a parent id is, so `"7"` finds the row 7. */
export type AnySpelling<Id> = Id | string | number | bigint;

// The compiler accepts nothing for a conditional type of a generic row. For a property of one it goes
// by the type parameter's constraint, and so generic wrappers compile.
type RowFacts<Row, Name> = Row extends unknown
  ? { field: Row[Name & keyof Row]; rest: Omit<Row, Name & PropertyKey> }
  : never;

/** What the option `id` may be. */
export type IdOption<Row> = FieldOf<Row> | ((row: Row) => unknown);

/** The ids of a table whose option `id` has the type `I`. */
export type OwnId<Row, I> = I extends (row: never) => infer Id ? Id : Row[I & keyof Row];

/** What a call may name a row by. */
export type RowId<Row, I> = AnySpelling<OwnId<Row, I> | RowFacts<Row, Extract<I, string>>["field"]>;

type NewRow<Row, Set extends PropertyKey> = Row | (Omit<Row, Set> & RowFacts<Row, Set>["rest"]);

/** One whole row or several, which may lack the fields `Set` that the insert sets. */
export type NewRows<Row, Set extends PropertyKey> = NewRow<Row, Set> | ItemList<NewRow<Row, Set>>;
