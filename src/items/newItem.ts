// The type of what `insertItem` and `updateItem` put into a tree. Most of it is there to give `this`
// the right type in the methods and getters of an object literal.
import type { FieldType, ItemOf } from "./types.js";

type EntriesIn<List> = List extends Iterable<infer Entry> ? Entry : never;

/**
 * What {@link insertItem} takes and the callback of {@link updateItem} returns: an item that may go
 * into a tree whose roots are `T`, and whose lists are under the key `K`.
 *
 * It is for wrappers of those two. Put it in `NoInfer`, or a wrong item widens `T` and is not
 * refused. A generic key needs `K extends keyof T & string`. The members of the union only steer the
 * compiler and may change, so for an item that you read or spread, use {@link ItemOf}.
 *
 * @example
 * const append = <T extends object>(items: T[], item: NoInfer<NewItem<T>>) =>
 *   insertItem(items, item, { parent: null });
 */
export type NewItem<T, K extends PropertyKey = "children"> =
  | ItemOf<T, K>
  // `ItemOf` does not take a generic child type, and knows nothing of children that are typed `any`
  // or `unknown[]`, which may be any object. Without `ThisType`, `this` would be the whole union
  // that the parameter takes, which has no fields.
  | (EntriesIn<FieldType<T, K>> & object & ThisType<ItemOf<T, K>>)
  | NestedThis<ItemOf<T, K>>;

/**
 * A `ThisType` also reaches the objects nested in a literal, unless they have a nearer one. This
 * is a twin of each member of `Item` that gives them one.
 *
 * A twin must take the very values that its member takes. If it took more, they would be let into
 * the tree. If it took fewer, `{ id, kind }` would be refused where `kind` may be either tag of a
 * union, since such a value must fit every member that has one of its tags.
 *
 * The `infer` leaves it without effect while `Item` is generic, when its fields are not known. It
 * is not intersected with `Member`, since a field that is a union would then no longer be narrowed.
 */
type NestedThis<Item> = [Item] extends [infer Member]
  ? Member extends object
    ? Twin<Member>
    : never
  : never;

/** A class with private fields has no twin, since a literal would pass for an instance. */
type Twin<Value> = Copy<Value> extends Value ? FieldsWithThis<Value> : never;

type FieldsWithThis<Value> = { [Name in keyof Value]: FieldWithThis<Value[Name]> };

/** `any` would swallow the rest of a union, so it is spelt out. */
type FieldWithThis<Value> = 0 extends 1 & Value
  ? ThisType<Value> | NonNullable<unknown> | null | undefined
  : Value | OwnThis<Value>;

/**
 * `Value` as its own `this`. A `ThisType` does not reach into functions and arrays, so they need
 * none. An intersection may bring its own, as a Vue component does, so its fields are left to that.
 * A type with no known fields, such as `unknown` or `object`, would be of no use as `this`.
 */
type OwnThis<Value> = Value extends ((...parameters: never) => unknown) | readonly unknown[]
  ? never
  : [keyof Value] extends [never]
    ? never
    : Value extends object
      ? (IsIntersection<Value> extends true ? Value : Twin<Value>) & ThisType<Value>
      : never;

/** Unlike other object types, an intersection is not identical to a copy of its fields. */
type IsIntersection<Value> =
  (<X>() => X extends Value ? 1 : 0) extends <X>() => X extends Copy<Value> ? 1 : 0 ? false : true;

type Copy<Value> = { [Name in keyof Value]: Value[Name] };
