import type { FieldOf } from "../../support/fields.js";
import type { LimitOptions } from "../../support/limits.js";
import type { RowFault } from "./faults.js";

/** What `fromRows` takes. */
export interface FromRowsOptions<Row> extends LimitOptions {
  /**
   * A row's id: a property name, or a function of the row. An id that is null, undefined or NaN
   * throws `invalid`. To load such a row too, let it be its own id, with `(row) => row.id ?? row`.
   */
  id: FieldOf<Row> | ((row: Row) => unknown);
  /**
   * The id of a row's parent: a property name, or a function such as `(row) => row.parent?.id` for
   * an id inside an object or an array.
   *
   * Null, undefined, NaN and blank strings mark a root, but a real id comes first. So a row with a
   * blank id, such as a sheet's total, adopts every row whose parent is blank, and throws `cycle`
   * if it is one of them. To prevent that, pass `(row) => row.parent || null`.
   *
   * A parent id is first compared exactly. If no row has it, these count as the same id:
   *
   * - A number, a bigint and their text: `3`, `3n` and `"3"`.
   * - Text with and without spaces around it, and a UUID in either case.
   * - Two ObjectIds, dates, Buffers or flat arrays with the same content, and an ObjectId and its
   *   hex string.
   * - A spreadsheet's parent `"3.0"` and the id `3`. The parent `3` does not find the id `"3.0"`.
   *
   * If no row has the named property, the rows may all be roots. So that throws `invalid` only if
   * the parents seem to be elsewhere, and a function skips the check:
   *
   * - In another spelling of the name, such as `parent_id` for `parentId`.
   * - In a field with a name such as `pid` or `parent`, if each of its values is blank, 0, -1 or
   *   another row's id, and they form no loop.
   * - In a nested field, for a name with dots such as `"attrs.parent"`, which only a function
   *   reaches.
   */
  parentId: FieldOf<Row> | ((row: Row) => unknown);
  /**
   * More parent ids that mark a root, such as `0` or `"NULL"`. A real id comes first: if a row has
   * the id 0, the rows with the parent id 0 are its children. If a root is its own parent, list its
   * id here.
   */
  rootIds?: Iterable<unknown> | undefined;
  /**
   * What becomes of a row whose parent is missing. `"root"` makes it a root, and `"drop"` drops it
   * with its subtree. Default `"throw"`, whose message names a near id if there is one, such as
   * `"North"` for `"north"`.
   */
  orphans?: "throw" | "root" | "drop" | undefined;
  /**
   * What becomes of rows whose parents loop. `"root"` makes a root of the loop's earliest row, and
   * `"drop"` drops the loop with all that hangs from it. Default `"throw"`.
   */
  cycles?: "throw" | "root" | "drop" | undefined;
  /**
   * Which of the rows that have one id to keep, at its own place in the order. The others are
   * dropped, so if they are different things, have `id` tell them apart instead. Default `"throw"`.
   *
   * Here `1` and `"1"` are two ids, and a row that is its own id goes by identity. Two ObjectIds,
   * dates, Buffers or flat arrays with the same content are one id, but by default they throw only
   * if a parent id names them.
   */
  duplicates?: "throw" | "first" | "last" | undefined;
  /**
   * Hears of each fault that `orphans`, `cycles` or `duplicates` let through, in the order of their
   * first rows. It hears nothing of a call that throws, and the cost stays O(n).
   *
   * Repeated ids are settled first, then orphans, then loops, so the parent id of a dropped repeat
   * counts for nothing. Rows that only hang from a faulty one are not reported, even where they are
   * dropped with it.
   */
  onFault?: ((fault: RowFault<NoInfer<Row>>) => void) | undefined;
}
