// The types here read `Facts<…>["name"]`, where a plain conditional type would seem to do. The compiler
// accepts nothing for a conditional type of a generic state or record. For a property of one, it goes
// by the type parameter's constraint, and so generic wrappers compile.
import type { ItemList } from "../plain/entries.js";

/** The fields of `T` that are arrays where they are set, and those whose type says nothing. */
type ListFields<T> = {
  [Name in keyof T]-?: unknown extends T[Name]
    ? Name
    : [Extract<T[Name], readonly unknown[]>] extends [never]
      ? never
      : Name;
}[keyof T];

/** Any name will do where `T` says nothing of its fields. */
type FieldFacts<T> = T extends unknown
  ? [keyof T] extends [never]
    ? { lists: PropertyKey; names: PropertyKey }
    : { lists: ListFields<T>; names: keyof T }
  : never;

/** The ids that records of the type `R` have or list. */
type IdsIn<R> = R extends unknown
  ? Extract<R["id" & keyof R] | EntryOf<R[keyof R]>, string | number>
  : never;

type EntryOf<List> = List extends readonly (infer Entry)[] ? Entry : never;

/**
 * The ids of a plain table. An object keyed by `string` may hold number ids, and the keys of a
 * literal are only the ids that it began with. Other keys, such as branded ones, are the ids.
 */
type PlainId<Key extends PropertyKey, R> = string extends Key
  ? string | IdsIn<R>
  : Record<never, never> extends Record<Key, unknown>
    ? Key
    : Key | IdsIn<R>;

type Facts<Id, R> = {
  id: Id;
  record: R;
  records: R | ItemList<R>;
};

/** An array is no table, and so nothing fits it. */
type TableFacts<Table> =
  Table extends ReadonlyMap<infer Id, infer Value>
    ? Facts<Id, NonNullable<Value>>
    : Table extends readonly unknown[]
      ? Facts<never, never>
      : Facts<PlainId<keyof Table, Table[keyof Table]>, NonNullable<Table[keyof Table]>>;

type StateFacts<State, Field> = State extends unknown
  ? TableFacts<State[Field & keyof State]>
  : never;

/** An id of the table under `Field`. */
export type RecordId<State, Field> = StateFacts<State, Field>["id"];

/** A record of that table. */
type RecordOf<State, Field> = StateFacts<State, Field>["record"];

/** One such record, or several. */
export type Records<State, Field> = StateFacts<State, Field>["records"];

/**
 * Where a state keeps its tree. One object serves `insertRecord`, `moveRecord`, `removeRecord` and
 * their `InPlace` forms. Write it `as const`, and add `satisfies StoreOptions<Page, "blocks">` to
 * have a misspelt option found.
 *
 * @example
 * ```ts
 * const shape = { records: "blocks", roots: "top", childIds: "childIds" } as const;
 * ```
 */
export interface StoreOptions<State, Field extends keyof State> {
  /**
   * The field of the state that holds the records by id: a plain object or a `Map`. Pass a bare
   * table as `{ table }`.
   *
   * In a plain object, `3` and `"3"` are one id, which is written as the store spells it. In a `Map`
   * they are two. The copy of a `Map` is a plain `Map`, even of a subclass.
   */
  records: Field;
  /**
   * The field of the state that lists the ids of the top level, or null if there is no such list.
   *
   * With null, the top level is the records that no list holds. `{ parent: null }` and a place
   * beside such a record both mean the top level. It has no order, so an `index` there throws
   * `invalid`. An id that is not loaded leaves no trace there until you load it.
   *
   * For a state with one `rootId`, pass null, and keep edits from the places beside that root, since
   * they make a second root.
   */
  roots: NoInfer<FieldFacts<State>["lists"]> | null;
  /**
   * The field of a record that lists the ids of its children. A leaf may lack it, so a misspelt name
   * makes every record a leaf, and only TypeScript tells you.
   *
   * A listed id without a record is a child that is not loaded. It counts in an index, and you can
   * move it, remove it or name it in `before` and `after`, but it cannot be a parent. To load it,
   * set its record in the table. Null, undefined and false in a list stay there, and count in no index.
   */
  childIds: NoInfer<FieldFacts<RecordOf<State, Field>>["lists"]>;
  /**
   * The field of a record that holds its parent's id, if there is one. The edits write it for the
   * records that they place, but go by the lists alone.
   */
  parentId?: NoInfer<FieldFacts<RecordOf<State, Field>>["names"]> | undefined;
  /**
   * What a root gets under `parentId`. By default that is null, whatever the field's type says. For
   * `parentId?: string`, pass `"omit"`, which leaves the field out. An edit in place sets it to
   * undefined where an instance of a class cannot lose it.
   */
  noParent?: "null" | "omit" | undefined;
  /** A record's own id: a property name, or a function of the record. Default `"id"`. */
  id?:
    | NoInfer<FieldFacts<RecordOf<State, Field>>["names"]>
    | ((record: NoInfer<RecordOf<State, Field>>) => unknown)
    | undefined;
}
