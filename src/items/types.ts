import type { EmptyEntry, ItemList } from "../plain/entries.js";
import type { FieldOf } from "../support/fields.js";

/** The roots of an edit. `Entry` is `T` with the empty entries that they have, and the result too. */
export type EditedList<T, Entry> = ItemList<T> & readonly Entry[];

/** The objects in a list. A list that is `never`, null or undefined has none. A branded id is none. */
type ObjectsIn<List> =
  List extends Iterable<infer Entry> ? Extract<Exclude<Entry, string | number>, object> : never;

/** What the members of `T` list under `K`. */
export type ChildOf<T, K extends PropertyKey> = T extends unknown
  ? K extends keyof T
    ? ObjectsIn<T[K]>
    : never
  : never;

type WithChildren<T, K extends PropertyKey> = T | ChildOf<T, K>;

/**
 * Any item of a tree whose roots are `T`: the children of a folder may be files, which the folder
 * is not. It gathers the types of five levels.
 */
export type ItemOf<T, K extends PropertyKey = "children"> = WithChildren<
  WithChildren<WithChildren<WithChildren<T, K>, K>, K>,
  K
>;

/** What the `children` option may be. */
export type ListName<T> = FieldOf<T> | "children";

/** What the `id` option may be, if it is no function. */
export type IdName<T, K extends PropertyKey> = FieldOf<ItemOf<T, K>> | "id";

/** The type of the field `Name`, in those members of `Item` that have it. */
export type FieldType<Item, Name> = Item extends unknown
  ? Name extends keyof Item
    ? Item[Name]
    : never
  : never;

/** The ids under the property `I`. Any value, where `T` says nothing of its fields. */
export type IdOf<T, K extends PropertyKey, I> =
  | FieldType<ItemOf<T, K>, I>
  // The line above covers this one, but the compiler does not resolve it for a generic `T`.
  | T[I & keyof T]
  | ([keyof T] extends [never] ? unknown : never);

/** How to read your items. One object can serve all the item functions. */
export interface ItemOptions<I = "id", K = "children"> {
  /**
   * An item's id: a property name, or a function of the item. Default `"id"`. Ids compare as `Map`
   * keys do, and should be unique.
   */
  id?: I | undefined;
  /**
   * The property that lists an item's children. Default `"children"`. If yours has another name and
   * you leave this out, only the roots are seen, and nothing is thrown.
   */
  children?: K | undefined;
}

/**
 * What the functions that copy no item take besides. It is no interface, since a user's declaration
 * file can write out an alias that it cannot import.
 */
type ComputedChildren<Item> = {
  /**
   * Gives an item's children, in place of the option `children`: for example, the records that its
   * child ids name. It may return any iterable. Null, undefined and false mean no list, and are
   * passed over within one.
   *
   * It runs at most once for an item in a call, and `flattenItems` asks it about closed rows too,
   * for `hasChildren`. An item under two parents is visited twice, and one below itself throws
   * `cycle`.
   */
  getChildren?: ((item: Item) => Iterable<Item | EmptyEntry> | EmptyEntry) | undefined;
  /**
   * Throw `limit` once `getChildren` has led to more items than this, counting a shared one each
   * time. Default 5,000,000. If you return fresh copies, a loop ends only here, after seconds and
   * up to 2 GB of memory, so set it lower.
   */
  maxNodes?: number | undefined;
};

/** `ComputedChildren` for a tree whose roots are `T`. The roots alone decide the items' type. */
export type Reading<T, K extends PropertyKey> = ComputedChildren<NoInfer<ItemOf<T, K>>>;

/** Options whose `id` is a function. */
export interface ComputedId<T, K extends PropertyKey, Id> extends ItemOptions<unknown, K> {
  /** Gives an item's id. */
  id: (item: ItemOf<T, K>) => Id;
}

/** The options of a call that reads no id. */
export type AnyId<T, K extends PropertyKey> = ItemOptions<
  IdName<T, K> | ((item: ItemOf<T, K>) => unknown),
  K
>;

/** A question about an item. A truthy answer is a match. */
export type ItemTest<T, K extends PropertyKey> = (item: ItemOf<T, K>) => unknown;

/**
 * An id or a test. One `NoInfer` around both would let an id of the type `any` swallow the test,
 * and leave its parameter without a type.
 */
export type IdOrTest<Id, T, K extends PropertyKey> = NoInfer<Id> | NoInfer<ItemTest<T, K>>;
