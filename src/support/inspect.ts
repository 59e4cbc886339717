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

/**
 * The collections that are being printed, innermost first, with their stand-ins. Node finds a circle
 * by identity, so a collection inside itself must get the same stand-in again.
 */
export interface Printing {
  readonly original: object;
  readonly shown: object;
  readonly outer: Printing | undefined;
}

/** What Node passes to a hook, and then what `shownIn` does. */
export type HookArguments = [
  depth: number | null,
  options?: unknown,
  inspect?: unknown,
  outer?: Printing,
];

/** What to put in a stand-in for one of its members. */
export function shownIn(printing: Printing, member: unknown): unknown {
  const hook = (member as { [INSPECT]?: (...rest: HookArguments) => unknown } | null)?.[INSPECT];
  if (typeof hook !== "function" || !(Symbol.iterator in (member as object))) return member;
  for (let above: Printing | undefined = printing; above; above = above.outer) {
    if (above.original === member) return above.shown;
  }
  return {
    [INSPECT]: (...[depth, options, inspect]: HookArguments) =>
      hook.call(member, depth, options, inspect, printing),
  };
}
