import type { FieldOf } from "../../support/fields.js";
import type { LimitOptions } from "../../support/limits.js";
import type { RowFault } from "./faults.js";

/** What `fromRows` takes. */
export interface FromRowsOptions<Row> extends LimitOptions {
  /** A row's id: a property name or a function. */
  id: FieldOf<Row> | ((row: Row) => unknown);
  /** The id of a row's parent. Null, undefined, NaN and blank strings mark a root. */
  parentId: FieldOf<Row> | ((row: Row) => unknown);
  /** More parent ids that mark a root, such as `0` or `"NULL"`. A real id beats a marker. */
  rootIds?: Iterable<unknown> | undefined;
  /** What becomes of a row whose parent is missing, with its subtree. Default `"throw"`. */
  orphans?: "throw" | "root" | "drop" | undefined;
  /**
   * What becomes of rows whose parents loop. `"root"` makes a root of the loop's earliest row, and
   * `"drop"` drops the loop with all that hangs from it. Default `"throw"`.
   */
  cycles?: "throw" | "root" | "drop" | undefined;
  /** Which of the rows that have one id to keep. The others are dropped. Default `"throw"`. */
  duplicates?: "throw" | "first" | "last" | undefined;
  /**
   * Hears of each fault that `orphans`, `cycles` or `duplicates` let through, in the order of their
   * first rows. It is not called if `fromRows` throws.
   */
  onFault?: ((fault: RowFault<NoInfer<Row>>) => void) | undefined;
}
