import type { ChildOf } from "../../items/types.js";

/** Each member of `T` without the key `K`. */
type Without<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;

/** The members of `T` whose values `Known` does not describe yet. */
type Unlike<T, K extends PropertyKey, Known> = T extends unknown
  ? Omit<T, K> extends Known
    ? never
    : Omit<T, K>
  : never;

/** Gathers the values of five levels: a folder's children may be files, which the folder is not. */
type Gather<
  Level,
  K extends PropertyKey,
  Known,
  Depth extends unknown[],
> = Depth["length"] extends 5
  ? Known
  : [Level] extends [never]
    ? Known
    : Gather<ChildOf<Level, K>, K, Known | Unlike<Level, K, Known>, [...Depth, unknown]>;

/** The values that `fromNested` makes of `T` and what it nests: the same, without the key `K`. */
export type NestedValue<T, K extends PropertyKey = "children"> = Gather<
  ChildOf<T, K>,
  K,
  Without<T, K>,
  []
>;

/**
 * What `toNested` makes of values of type `T`: the same, with children under the key `K`. The key is
 * optional unless `EmptyLists` is true.
 */
export type Nested<T, K extends PropertyKey = "children", EmptyLists extends boolean = false> = T &
  ([EmptyLists] extends [true]
    ? { [Key in K]: Nested<T, K, true>[] }
    : { [Key in K]?: Nested<T, K>[] });
