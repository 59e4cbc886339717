import { isList } from "../checks.js";
import { describe, TreeError } from "../errors.js";

/** An item's children. Null and undefined mean none, and are passed over among the children. */
export type Children<T> = Iterable<T | null | undefined> | null | undefined;

/** Checks what a `getChildren` callback returned. Throws `invalid` unless it is a list or nothing. */
export function checkChildren<T>(children: Children<T>): Iterable<T | null | undefined> {
  if (children === null || children === undefined) return [];
  if (Array.isArray(children) || isList(children)) return children;
  const advice = isThenable(children) ? "Use unfoldAsync for promises." : "Wrap one child in [].";
  throw new TreeError("invalid", `Children must be a list, not ${describe(children)}. ${advice}`);
}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}
