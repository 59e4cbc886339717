import type { Ids } from "../plain/ids.js";
import type { Place } from "../plain/place.js";
import type { AnySpelling } from "./types.js";

/**
 * A table as a tree. It holds your own rows, in the shape that they had when it was made, so make a
 * new one after an edit. Its members need no `this`.
 *
 * An id is matched as a parent id is, so `"7"` finds the row 7. A function or a whole row in its
 * place throws `invalid`. Each call costs what it returns. Besides, a list is sorted when it is
 * first needed, and the first id that has no exact match takes O(n).
 *
 * The index is also the options of the item functions that take `getChildren`. Those compare ids as
 * `Map` keys do, so give them a row's own id. For ObjectIds, pass them
 * `{ ...tree, id: (row) => String(row._id) }`, and name the rows by that text.
 *
 * @typeParam Id - The type of the ids. Any index of these rows is a `RowIndex<Row>`, which takes
 * anything for an id.
 * @example
 * flattenItems(tree.roots, { ...tree, descend: (row) => open.has(row.id) });
 */
export interface RowIndex<Row, Id = unknown> {
  // What takes an id is a method. As a property, it would keep a `RowIndex<Row, number>` from being
  // a `RowIndex<Row>`.

  /** The top level, in order. */
  readonly roots: Row[];
  /** The row with this id, or null. */
  get(this: void, id: AnySpelling<Id> | null | undefined): Row | null;
  /** The parent of the row with this id. Null for a root and for an unknown id. */
  parentOf(this: void, id: AnySpelling<Id> | null | undefined): Row | null;
  /**
   * A new array of the row's children, in order, or `[]` for an unknown id. Null, blank text and the
   * entries of `rootIds` give the roots. Undefined and NaN are unknown ids.
   */
  childrenOf(this: void, id: AnySpelling<Id> | null): Row[];
  /** The rows from the root down to this row itself, or `[]` for an unknown id. */
  pathTo(this: void, id: AnySpelling<Id> | null | undefined): Row[];
  /**
   * These rows and their descendants, each once, in pre-order. To order several ids, it also reads
   * the lists above them.
   */
  subtreeOf(this: void, idOrIds: Ids<AnySpelling<Id>>): Row[];
  /**
   * False if `moveRow` would throw for this place, or knows none of the ids. O(depth + ids). It
   * answers for the tree as it was read, so give the index the options that you give the edit.
   */
  canMove(this: void, idOrIds: Ids<AnySpelling<Id>>, place: Place<AnySpelling<Id>>): boolean;
  /** A row's id, for the item functions. */
  readonly id: (row: Row) => Id;
  /** A row's children, for the item functions. */
  readonly getChildren: (row: Row) => Row[];
}
