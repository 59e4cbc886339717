// The types of what `insertItem` and `updateItem` put into a tree, and of `this` in its methods.
//
// In a method of a literal, `this` is the whole union that the parameter takes, which may have no
// fields. `ThisType` mends that, but it also reaches the objects nested in the literal. Overloads are
// no way out: the compiler types the callbacks of an argument once, for the first overload it tries.
import type { FieldType, ItemOf } from "./types.js";

type EntriesIn<List> = List extends Iterable<infer Entry> ? Entry : never;

/**
 * What `T` lists. `ItemOf` does not take a generic child type, and knows nothing of children that
 * are typed `any` or `unknown[]`, which may be any object.
 */
type Child<T, K extends PropertyKey> = EntriesIn<FieldType<T, K>>;

type ChildAsThis<T, K extends PropertyKey> = Child<T, K> & object & ThisType<ItemOf<T, K>>;

/** An item that may go into the tree. */
export type UpdatedItem<T, K extends PropertyKey> =
  | ItemOf<T, K>
  | (Child<T, K> & object)
  // Other children have the fields of an item, and so need no `ThisType`.
  | (unknown extends Child<T, K> ? ChildAsThis<T, K> : never);

/** An item that may go into the tree. */
export type NewItem<T, K extends PropertyKey> =
  | ItemOf<T, K>
  // The parameter takes an array too, so here every item needs the `ThisType`.
  | ChildAsThis<T, K>
  // The `infer` leaves this without effect while the child type is generic.
  | ([Child<T, K>] extends [infer Member] ? Twin<Literals<Member>, ItemOf<T, K>> : never);

/**
 * A copy of `Member` in which the object in each field has a nearer `ThisType` of its own.
 *
 * Where `Item` is a union, the copy must take the values that `Member` takes. A value such as
 * `{ id, kind }`, whose `kind` may be either tag, has to fit every member with one of those tags.
 */
type Twin<Member, Item> = Member extends unknown
  ? { [Name in keyof Member]: Member[Name] | OwnThis<Literals<Member[Name]>> } & (IsSame<
      Item,
      Member
    > extends true
      ? NoValue
      : unknown)
  : never;

/**
 * `Value` as its own `this`, unless it is one of a union of objects, for the reason above. It goes no
 * deeper, since there it would hide a `ThisType` that `Value` brings along, as a Vue component does.
 */
type OwnThis<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? Value & ThisType<Value> & NoValue
    : never
  : never;

/** The members of a union that an object literal may be. */
type Literals<Union> = Exclude<
  Extract<Union, object>,
  string | number | readonly unknown[] | ((...parameters: never) => unknown)
>;

/** `extends` would compare their fields, and make a getter that calls `insertItem` circular. */
type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;

/** Keeps a member of a union from taking values, so that it only gives a type to `this`. */
type NoValue = { "": never };
