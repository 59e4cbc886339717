// Options that name a property or give a function.
import { describe, TreeError } from "./errors.js";

/** The name of a property of `T`, or of any member of a union. Any name, where `T` is unknown. */
export type FieldOf<T> = NoInfer<
  keyof T | (unknown extends T ? PropertyKey : T extends unknown ? keyof T : never)
>;

/** Whether `name` can name a property. */
export function isPropertyName(name: unknown): name is PropertyKey {
  return ["string", "number", "symbol"].includes(typeof name);
}

/** The option `children` with its default. Throws `invalid`, pointing to `other`, unless it is a name. */
export function checkChildrenName(
  options: { children?: unknown } | undefined,
  other: string,
): PropertyKey {
  const { children: name = "children" } = options ?? {};
  if (isPropertyName(name)) return name;
  throw new TreeError(
    "invalid",
    `children must be a property name, not ${describe(name)}. For a function, use ${other}.`,
  );
}

/** Reads `field` from any item, or is `field` if that is a function. Throws `invalid` otherwise. */
export function fieldReader<T>(option: string, field: unknown): (item: T) => unknown {
  if (typeof field === "function") return field as (item: T) => unknown;
  if (!isPropertyName(field)) {
    throw new TreeError(
      "invalid",
      `${option} must be a property name or a function, not ${describe(field)}.`,
    );
  }
  type Item = Record<PropertyKey, unknown> | null | undefined;
  // An engine reads a property that is named in the code far faster than one named in a variable.
  if (field === "id") return (item) => (item as Item)?.id;
  // Every object inherits "constructor" and the like, which are nobody's data.
  return field in {}
    ? (item) => (Object.hasOwn(item ?? {}, field) ? (item as Item)?.[field] : undefined)
    : (item) => (item as Item)?.[field];
}
