// How things look in Node's `console.log`. An object's hook returns a stand-in, and Node prints that
// with the depth and the limits that it was given.

/** The key of the hook. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What the hook is given. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
}

/** An empty `Base` that Node labels as `name`, even after a minifier has renamed the classes. */
export function standIn<Instance extends object>(name: string, Base: new () => Instance): Instance {
  const Named = { [name]: class extends (Base as new () => object) {} }[name]!;
  return new Named() as Instance;
}
