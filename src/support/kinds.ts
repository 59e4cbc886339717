// What kind of object a value is. Each frame or VM context has its own `Object` and `Date`, so
// nothing here uses `instanceof`.

/** An object whose fields are yet to be looked at. */
export type Fields = Record<PropertyKey, unknown>;

/** Whether `value` is an object as a literal makes it: no array, and no instance of a class. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` is a `Date`, valid or not. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/** Whether `value` is a `Map`, or a proxy or draft of one. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return Object.prototype.toString.call(value) === "[object Map]";
}

/** Whether `value` is a regular expression. */
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}
